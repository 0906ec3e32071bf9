<script lang="ts">
  import { dueDateSource, exampleSource, generatedSource, type Source } from "../state/sources.ts";
  import type { Workbench } from "../state/workbench.ts";
  import Announcer from "./Announcer.svelte";
  import DropAndPaste from "./DropAndPaste.svelte";
  import GalleryDialog from "./GalleryDialog.svelte";
  import GenerateDialog from "./GenerateDialog.svelte";
  import GuestMode from "./GuestMode.svelte";
  import Header, { type DialogName } from "./Header.svelte";
  import InstancePanel from "./InstancePanel.svelte";
  import OpenDialog from "./OpenDialog.svelte";
  import ProblemBanner from "./ProblemBanner.svelte";
  import SchedulePanel from "./SchedulePanel.svelte";
  import ShareDialog from "./ShareDialog.svelte";
  import SolvePanel from "./SolvePanel.svelte";

  const { workbench }: { workbench: Workbench } = $props();
  const { work, problem, opening, mode, display } = $derived($workbench);

  let dialog = $state<DialogName | null>(null);
  const close = (): void => void (dialog = null);
  const open = (source: Source): Promise<void> => {
    close();
    return workbench.navigation.open(source);
  };
</script>

<svelte:head><title>{work ? `${work.instance.name} · Duetime` : "Duetime"}</title></svelte:head>

<div class="app">
  {#if display !== "embedded"}
    <Header
      {mode}
      hasWork={work !== null}
      onmode={(chosen) => workbench.navigation.chooseMode(chosen)}
      onchoose={(name) => (dialog = name)}
    />
  {/if}
  <main>
    {#if problem}
      <ProblemBanner {problem} ondismiss={() => workbench.dismissProblem()} />
    {/if}
    {#if work && mode !== "solve"}
      <GuestMode {workbench} {mode} instance={work.instance} />
    {:else if work}
      <div class="workspace" class:opening={opening !== null}>
        <InstancePanel {work} onduedates={(factor) => open(dueDateSource(work, factor))} />
        <SolvePanel {workbench} instance={work.instance} />
        <SchedulePanel {workbench} instance={work.instance} />
      </div>
    {:else if problem}
      <div class="empty">
        <p>Nothing is open.</p>
        <button class="primary" onclick={() => (dialog = "examples")}>Choose an example</button>
      </div>
    {/if}
    <p class="busy" role="status" class:visible={opening !== null}>{opening === null ? "" : `Opening ${opening}…`}</p>
    <Announcer {workbench} />
  </main>
</div>

<GalleryDialog
  isOpen={dialog === "examples"}
  current={work?.example ?? null}
  onclose={close}
  onchoose={(example) => open(exampleSource(example))}
/>
<OpenDialog isOpen={dialog === "open"} onclose={close} onopen={open} />
<GenerateDialog
  isOpen={dialog === "generate"}
  onclose={close}
  ongenerate={(options) => open(generatedSource(options))}
/>
<ShareDialog isOpen={dialog === "share"} {workbench} onclose={close} />
<DropAndPaste onopen={open} />

<style>
  .app,
  main {
    display: flex;
    flex-direction: column;
  }

  main {
    flex: 1;
    gap: 0.75rem;
    min-height: 0;
    padding: 0 0.5rem 1rem;
  }

  .workspace {
    display: grid;
    flex: 1;
    grid-template: "instance" "schedule" "solve" / minmax(0, 1fr);
    gap: 0.75rem;
    min-height: 0;
  }

  /* The delay spares a quick opening from flickering. */
  .opening {
    opacity: 0.5;
    transition: opacity 0s 0.4s;
  }

  .busy {
    position: fixed;
    top: 45%;
    left: 50%;
    max-width: 90%;
    padding: 0.75rem 1.25rem;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    opacity: 0;
    overflow-wrap: anywhere;
    pointer-events: none;
    transform: translateX(-50%);
  }

  .busy.visible {
    opacity: 1;
    transition: opacity 0s 0.4s;
  }

  .empty {
    display: grid;
    gap: 1rem;
    justify-items: center;
    padding: 20vh 0;
  }

  @media (min-width: 50rem) {
    .app {
      height: 100dvh;
      min-height: 36rem;
    }

    main {
      padding: 0 1rem 1rem;
    }

    .workspace {
      grid-template: "instance schedule" auto "solve schedule" minmax(0, 1fr) / clamp(15rem, 21vw, 19rem) minmax(
          0,
          1fr
        );
      gap: 1rem;
    }
  }
</style>
