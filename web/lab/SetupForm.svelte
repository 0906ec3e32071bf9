<script lang="ts">
  import { trialCount } from "../../bindings/output/experiment/run.ts";
  import type { SetupKey } from "../../bindings/output/experiment/setup.ts";
  import { NOUNS } from "../../bindings/output/experiment/wording.ts";
  import { capitalised, counted } from "../../bindings/output/wording/phrases.ts";
  import { needsSetups } from "../solve/wording.ts";
  import { chosenAlgorithms, type Lab } from "./lab.ts";

  const TIME_LIMITS = ["0.01", "0.1", "0.5", "2", "10"];

  const { lab, onchange, onrun }: { lab: Lab; onchange: () => void; onrun: () => void } = $props();
  const { texts, needs, setup } = $derived($lab);
  const id = $props.id();

  const nouns = $derived(NOUNS[texts.kind === "line" ? "line" : "shop"]);
  const chosen = $derived(chosenAlgorithms(texts, lab.algorithms));
  // The Lab's instances have no setups.
  const offered = $derived(lab.algorithms.filter((info) => !needsSetups(info) || chosen.includes(info.name)));
  const limits = $derived(new Set([...TIME_LIMITS, ...(texts.seconds === undefined ? [] : [texts.seconds])]));

  /** Searches use all the time that they are given, unless they prove a schedule optimal. */
  const searchMinutes = $derived.by(() => {
    if (!setup) return 0;
    const searches = lab.algorithms.filter(({ name, anytime }) => anytime && chosen.includes(name));
    const each = searches.reduce((total, { defaultSeconds }) => total + (setup.seconds ?? defaultSeconds ?? 0), 0);
    return Math.round((each * trialCount(setup)) / 60);
  });

  function edit(key: SetupKey, text: string | undefined): void {
    lab.edit(key, text);
    onchange();
  }

  function toggle(name: string): void {
    lab.toggleAlgorithm(name);
    onchange();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onrun();
  }
</script>

{#snippet help(key: SetupKey, text: string)}
  <p class="note" class:late={needs[key]} id="{id}-{key}-help">{needs[key] ? `Needs ${needs[key]}.` : text}</p>
{/snippet}

{#snippet field(key: SetupKey, label: string, text: string, inputmode: "text" | "numeric" = "text")}
  <div class="field {key}">
    <label for="{id}-{key}">{label}</label>
    <input
      id="{id}-{key}"
      {inputmode}
      autocomplete="off"
      aria-invalid={key in needs}
      aria-describedby="{id}-{key}-help"
      value={texts[key]}
      oninput={(event) => edit(key, event.currentTarget.value)}
    />
    {@render help(key, text)}
  </div>
{/snippet}

<form aria-label="Set-up" onsubmit={submit}>
  <div class="field kind">
    <label for="{id}-kind">Kind</label>
    <select id="{id}-kind" value={texts.kind} onchange={(event) => edit("kind", event.currentTarget.value)}>
      {#each Object.entries(NOUNS) as [kind, { instance }] (kind)}
        <option value={kind}>{capitalised(instance)}</option>
      {/each}
    </select>
    {@render help("kind", "")}
  </div>
  {@render field("jobs", `${capitalised(nouns.jobs)}s (n)`, "A list of sizes.")}
  {@render field("machines", `${capitalised(nouns.machines)}s (m)`, "A list of sizes.")}
  {@render field("instances", "Instances", "Of each size.", "numeric")}
  {@render field("due-factor", "Due factor", "Lower is tighter.")}
  {@render field("seed", "First seed", "It counts up.", "numeric")}
  <div class="field">
    <label for="{id}-seconds">Time limit</label>
    <select
      id="{id}-seconds"
      aria-describedby="{id}-seconds-help"
      value={texts.seconds ?? "own"}
      onchange={({ currentTarget: { value } }) => edit("seconds", value === "own" ? undefined : value)}
    >
      <option value="own">Default</option>
      {#each limits as seconds (seconds)}<option value={seconds}>{seconds} s</option>{/each}
    </select>
    {@render help("seconds", "Of one run.")}
  </div>
  <fieldset aria-describedby="{id}-algorithms-help">
    <legend>Algorithms</legend>
    <div class="choices">
      {#each offered as { name, label, summary } (name)}
        <button
          type="button"
          class="chip"
          title={summary}
          aria-pressed={chosen.includes(name)}
          onclick={() => toggle(name)}
        >
          {#if chosen.includes(name)}<span aria-hidden="true">✓</span>{/if}
          {label}
        </button>
      {/each}
    </div>
    {@render help(
      "algorithms",
      searchMinutes > 0
        ? `The searches may take ${counted(searchMinutes, "minute")}; a lower time limit shortens that.`
        : "",
    )}
  </fieldset>
  <!-- Without a submit button, Enter in a field would do nothing. -->
  <button hidden>Run</button>
</form>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.625rem 0.75rem;
    padding: 0.875rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .field {
    flex: 1 1 6.5rem;
  }

  .kind {
    flex-basis: 11rem;
  }

  .jobs,
  .machines {
    flex: 2 1 8.5rem;
  }

  /* On a phone the kind has a row of its own, and the rest go in pairs. */
  @container (max-width: 29.99rem) {
    .field {
      flex: 1 1 40%;
    }

    .kind {
      flex-basis: 100%;
    }
  }

  fieldset {
    flex: 1 1 100%;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
    font-size: var(--small);
    font-weight: 600;
  }

  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    margin: 0.25rem 0;
  }

  p {
    font-size: 0.8125rem;
  }

  p.late {
    color: var(--late);
  }

  [aria-invalid="true"] {
    border-color: var(--late);
  }
</style>
