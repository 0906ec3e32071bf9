<script lang="ts">
  import { onMount } from "svelte";
  import { sizeOf } from "../../../bindings/output/wording/phrases.ts";
  import { dateOf, type FeedPicker } from "./picker.ts";
  import RouteList from "./RouteList.svelte";

  const { picker, onclose }: { picker: FeedPicker; onclose: () => void } = $props();
  const { routes, chosen, corridors, progress, problem } = $derived($picker);
  const isReading = $derived(progress !== null);
  const dates = $derived(chosen.flatMap(({ firstDate, lastDate }) => [firstDate, lastDate]).sort());

  onMount(() => {
    const own = picker;
    void own.listRoutes();
    return () => own.cancel();
  });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (chosen.length > 0 && !isReading) void picker.readLine();
  }
</script>

{#if corridors}
  <p>These routes branch, and a diagram shows one line. Which corridor?</p>
  <ul {@attach (list) => list.querySelector("button")?.focus()}>
    {#each corridors as corridor, index (index)}
      <li>
        <button onclick={() => picker.open(corridor)}>
          {corridor.name}<span class="note">{sizeOf(corridor.instance)}</span>
        </button>
      </li>
    {/each}
  </ul>
  <button class="link back" onclick={() => picker.leaveCorridors()}>Back to the routes and the day</button>
{:else}
  <p><strong>{picker.offer.label}</strong>: a GTFS feed. A line may be one route or several.</p>
  {#if routes}
    <RouteList {routes} {chosen} disabled={isReading} onchoose={(some, isChosen) => picker.choose(some, isChosen)} />
    <form onsubmit={submit}>
      <label class="field">
        <span>Day</span>
        <input
          type="date"
          required
          disabled={isReading}
          value={dateOf($picker)}
          oninput={(event) => picker.chooseDate(event.currentTarget.value)}
        />
      </label>
      <button class="primary" aria-disabled={chosen.length === 0 || isReading}>Open the line</button>
      <p class="note">
        {chosen.length > 0 ? `It runs from ${dates[0]} to ${dates.at(-1)}.` : "No route is chosen yet."}
      </p>
    </form>
  {/if}
  {#if progress !== null}
    <div class="reading">
      <label class="field">
        <span>Reading the feed, {Math.floor(100 * progress)}%</span><progress value={progress}></progress>
      </label>
      <button onclick={() => (routes ? picker.cancel() : onclose())}>Cancel</button>
    </div>
  {/if}
  {#if problem}<p class="late" role="alert">{problem}</p>{/if}
{/if}

<style>
  p,
  li {
    overflow-wrap: anywhere;
  }

  ul {
    display: grid;
    gap: 0.5rem;
  }

  li button {
    display: grid;
    width: 100%;
    padding-block: 0.5rem;
    text-align: left;
  }

  li .note {
    font-weight: 400;
  }

  .back {
    justify-self: start;
  }

  form,
  .reading {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.375rem 0.75rem;
    align-items: end;
  }

  form p {
    grid-column: 1 / -1;
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
