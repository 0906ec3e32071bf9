<script lang="ts">
  import { onMount } from "svelte";
  import { leaveFullScreen } from "../../app/browser/full_screen.ts";
  import { isFreeKey } from "../../app/browser/keyboard.ts";
  import ModeTabs from "../../app/shell/ModeTabs.svelte";
  import { subjectOf } from "../../app/subject.ts";
  import type { Workbench } from "../../app/workbench.ts";
  import { click } from "./clicker.ts";

  /** Clickers send the page keys or the arrows. */
  const DIRECTIONS: Partial<Record<string, -1 | 1>> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

  const { workbench, onshare }: { workbench: Workbench; onshare: () => void } = $props();
  const { mode, challenge, isWhatIfPresented } = $derived($workbench);

  const exit = (): void => workbench.navigation.chooseDisplay("normal");

  function onkeydown(event: KeyboardEvent): void {
    if (!isFreeKey(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = DIRECTIONS[event.key];
    if (event.key === "Escape") exit();
    else if (direction && mode === "solve") {
      event.preventDefault();
      click(workbench, $workbench, direction);
    }
  }

  let bar: HTMLElement;
  onMount(() => {
    bar.focus();
    return leaveFullScreen;
  });
</script>

<svelte:window {onkeydown} />
<svelte:document onfullscreenchange={() => document.fullscreenElement || exit()} />

<header tabindex="-1" bind:this={bar}>
  <h1>{subjectOf($workbench)}</h1>
  <ModeTabs {mode} onchoose={(chosen) => workbench.navigation.chooseMode(chosen)} />
  {#if mode === "solve" && !challenge}
    <button aria-expanded={isWhatIfPresented} onclick={() => workbench.whatIf.present(!isWhatIfPresented)}>
      What if…
    </button>
  {/if}
  <button aria-haspopup="dialog" onclick={onshare}>QR code</button>
  <button onclick={exit}>Exit</button>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    align-items: center;
    padding: 0.375rem 0.5rem;
    outline: none;
    --control-height: 1.875rem;
  }

  h1 {
    flex: 1 1 12rem;
    min-width: 0;
    padding-left: 0.25rem;
    overflow: hidden;
    font-size: 1.125rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
