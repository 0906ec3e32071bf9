<script lang="ts">
  import type { GenerateOptions } from "../../bindings/api/types.ts";
  import Presenter from "../classroom/present/Presenter.svelte";
  import DropAndPaste from "../opening/DropAndPaste.svelte";
  import FilePicker from "../opening/FilePicker.svelte";
  import GalleryDialog from "../opening/GalleryDialog.svelte";
  import { exampleSource, generatedSource, type Source } from "../opening/sources.ts";
  import FullPageLink from "../sharing/FullPageLink.svelte";
  import SolveMode from "../solve/SolveMode.svelte";
  import { enterFullScreen } from "./browser/full_screen.ts";
  import { isFreeKey } from "./browser/keyboard.ts";
  import LazyDialog from "./controls/LazyDialog.svelte";
  import Unavailable from "./controls/Unavailable.svelte";
  import Announcer from "./shell/Announcer.svelte";
  import GuestMode from "./shell/GuestMode.svelte";
  import Header, { type DialogName } from "./shell/Header.svelte";
  import ProblemBanner from "./shell/ProblemBanner.svelte";
  import { subjectOf } from "./subject.ts";
  import type { Workbench } from "./workbench.ts";

  const { workbench }: { workbench: Workbench } = $props();
  const { work, problem, opening, doubt, feed, displib, mode, display } = $derived($workbench);

  let dialog = $state<DialogName | null>(null);
  let picker = $state<{ choose(): void }>();
  const close = (): void => void (dialog = null);
  const named = (name: DialogName): { isOpen: boolean; onclose: () => void } => ({
    isOpen: dialog === name,
    onclose: close,
  });
  const open = (source: Source): Promise<void> => {
    close();
    return workbench.navigation.open(source);
  };

  function present(): void {
    workbench.navigation.chooseDisplay("presenting");
    enterFullScreen();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === "?" && isFreeKey(event)) dialog = "help";
  }

  $effect(() => void (document.documentElement.dataset.display = display));
</script>

<svelte:window {onkeydown} />
<svelte:head><title>{work ? `${subjectOf($workbench)} · Duetime` : "Duetime"}</title></svelte:head>

<div class="app {display} {mode}">
  {#if display === "presenting" && !displib}
    <Presenter {workbench} onshare={() => (dialog = "share")} />
  {:else if display !== "embedded"}
    <Header
      {mode}
      hasWork={work !== null}
      isBare={displib !== null}
      onpresent={present}
      onmode={(chosen) => workbench.navigation.chooseMode(chosen)}
      onchoose={(name) => (dialog = name)}
    />
  {/if}
  <main>
    {#if display === "embedded"}<h1 class="visually-hidden">Duetime</h1>{/if}
    {#if problem && !doubt}
      <ProblemBanner {problem} ondismiss={() => workbench.dismissProblem()} />
    {/if}
    {#if displib}
      {#await import("../displib/DisplibMode.svelte") then { default: DisplibMode }}
        {#key displib}<DisplibMode {workbench} offer={displib} />{/key}
      {:catch}
        <Unavailable />
      {/await}
    {:else if work && mode !== "solve"}
      <GuestMode {workbench} {mode} instance={work.instance} />
    {:else if work}
      <SolveMode {workbench} {work} onhandin={() => (dialog = "handIn")} />
    {:else if problem}
      <div class="empty">
        <p>Nothing is open.</p>
        <button class="primary" onclick={() => (dialog = "examples")}>Choose an example</button>
      </div>
    {/if}
    {#if display === "embedded"}<FullPageLink {workbench} />{/if}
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
<FilePicker bind:this={picker} onopen={open} />
<LazyDialog
  title="Open"
  {...named("open")}
  load={() => import("../opening/OpenDialog.svelte")}
  props={{ workbench, onopen: open, onpick: () => picker?.choose(), ongenerate: () => (dialog = "generate") }}
/>
<LazyDialog
  title="Generate"
  {...named("generate")}
  load={() => import("../opening/GenerateDialog.svelte")}
  props={{ ongenerate: (options: GenerateOptions) => open(generatedSource(options)) }}
/>
{#if work}
  <LazyDialog
    title="Export"
    {...named("export")}
    load={() => import("../export/ExportDialog.svelte")}
    props={{ workbench, instance: work.instance }}
  />
{/if}
<LazyDialog
  title="Share"
  {...named("share")}
  load={() => import("../sharing/ShareDialog.svelte")}
  props={{ workbench }}
/>
<LazyDialog
  title="Hand in"
  {...named("handIn")}
  load={() => import("../classroom/challenge/HandInDialog.svelte")}
  props={{ workbench }}
/>
<LazyDialog title="Help" {...named("help")} load={() => import("./shell/HelpDialog.svelte")} props={{ workbench }} />
<LazyDialog
  title="A question"
  isOpen={doubt !== null}
  onclose={() => workbench.navigation.ask(null)}
  load={() => import("../opening/questions/QuestionDialog.svelte")}
  props={{ workbench }}
/>
<LazyDialog
  title="Choose a line and a day"
  isOpen={feed !== null}
  onclose={() => workbench.navigation.offerFeed(null)}
  load={() => import("../opening/feed/FeedDialog.svelte")}
  props={{ workbench }}
/>
{#if display !== "embedded"}<DropAndPaste onopen={open} />{/if}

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

  .presenting main {
    padding: 0 0.5rem 0.5rem;
  }

  .embedded main {
    gap: 0.125rem;
    padding: 0.25rem;
  }

  .app.embedded {
    min-height: 100dvh;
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
  }
</style>
