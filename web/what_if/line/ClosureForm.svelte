<script lang="ts">
  import type { Change, Instance, Line } from "../../../bindings/api/types.ts";
  import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { nowAt } from "../disturbances.ts";
  import { filled, readStretch } from "../form.ts";
  import Form from "../Form.svelte";
  import { baseMachineOf } from "../variation.ts";

  interface Props {
    workbench: Workbench;
    /** As they are on the screen. */
    instance: Instance;
    tracks: Line["sections"][number];
    onclosed: () => void;
  }
  const { workbench, instance, tracks, onclosed }: Props = $props();
  const example = $derived(
    vocabularyOf(instance).time(
      instance.now ?? instance.jobs.reduce((first, { release }) => Math.min(first, release), Infinity),
    ),
  );

  let start = $state("");
  let end = $state("");

  async function close(): Promise<void> {
    if (instance.now === undefined) filled(start, "Say from when.");
    const [from, to] = await readStretch(workbench.engine, instance, start, filled(end, "Say until when."));
    // A second track that a change added has no number, and closes with the first.
    const machines = new Set([tracks.forward, tracks.backward].map((one) => baseMachineOf($workbench.whatIf, one)));
    const closures = [...machines].flatMap((machine): Change[] =>
      machine < 0 ? [] : [{ kind: "close", machine, from, to }],
    );
    await workbench.whatIf.propose([...nowAt(instance, from), ...closures]);
    onclosed();
  }
</script>

<Form action="Close the section" onsubmit={close}>
  <label>From <input bind:value={start} placeholder={example} {@attach (input) => input.focus()} /></label>
  <label>Until <input bind:value={end} /></label>
</Form>
