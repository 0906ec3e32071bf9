<script lang="ts">
  import { commandOf } from "../model/keys.ts";
  import { momentOf } from "../model/moment.ts";
  import type { Player } from "../model/player.ts";
  import { glideOf } from "./motion.ts";
  import Narration from "./Narration.svelte";
  import Panes from "./Panes.svelte";
  import { Pointer, providePointer } from "./pointer.svelte.ts";
  import Stage from "./Stage.svelte";
  import Transport from "./Transport.svelte";

  const { player }: { player: Player } = $props();
  const moment = $derived(momentOf(player.replay, $player));

  const pointer = providePointer(
    new Pointer((operation) => {
      const choice = $player.question?.choices.find(({ operations }) => operations.includes(operation));
      if (choice) player.choose(choice);
      return choice !== undefined;
    }),
  );
  // A new step gets the spotlight back from the pointer.
  $effect(() => player.subscribe(() => pointer.clear()));

  function onkeydown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (command === null) return;
    event.preventDefault();
    player.obey(command);
  }
</script>

<svelte:window {onkeydown} />

<Stage>
  {#snippet words()}<Narration {player} {moment} />{/snippet}
  {#snippet controls()}<Transport {player} />{/snippet}
  <Panes {player} {moment} glide={glideOf($player)} />
</Stage>
