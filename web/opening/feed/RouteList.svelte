<script lang="ts">
  import type { FeedRoute } from "../../../bindings/api/types.ts";
  import { counted } from "../../../bindings/output/wording/phrases.ts";
  import { searchIn } from "./picker.ts";

  const MOST_SHOWN = 100;

  interface Props {
    routes: readonly FeedRoute[];
    chosen: readonly FeedRoute[];
    disabled: boolean;
    onchoose: (routes: readonly FeedRoute[], isChosen: boolean) => void;
  }
  const { routes, chosen, disabled, onchoose }: Props = $props();

  let query = $state("");
  const search = $derived(searchIn(routes));
  const found = $derived(search(query));
  /** What all routes share tells none apart. */
  const telling = $derived(
    (["mode", "agency"] as const).filter((key) => routes.some((one) => one[key] !== routes[0][key])),
  );
  const detailsOf = (route: FeedRoute): string =>
    telling
      .map((key) => route[key])
      .filter(Boolean)
      .join(" · ");
</script>

<fieldset {disabled} aria-label="Routes">
  <input
    type="search"
    aria-label="Search the routes"
    placeholder="Search {counted(routes.length, 'route')}"
    bind:value={query}
    {@attach (box) => box.focus()}
  />
  <ul style:--rows={Math.min(routes.length, 7.5)}>
    {#each found.slice(0, MOST_SHOWN) as route (route)}
      <li>
        <label>
          <input
            type="checkbox"
            checked={chosen.includes(route)}
            onchange={(event) => onchoose([route], event.currentTarget.checked)}
          />
          <span><strong>{route.name}</strong> {route.description} <span class="note">{detailsOf(route)}</span></span>
        </label>
      </li>
    {:else}
      <li class="note">No route has these words.</li>
    {/each}
    {#if found.length > MOST_SHOWN}<li class="note">Search to find the other {found.length - MOST_SHOWN}.</li>{/if}
  </ul>
  <div>
    <span class="note">{chosen.length > 0 ? `Chosen: ${chosen.map(({ name }) => name).join(", ")}` : ""}</span>
    {#if chosen.length > 0}<button class="link" onclick={() => onchoose(chosen, false)}>Clear</button>{/if}
    {#if found.length > 1 && found.length <= MOST_SHOWN && found.some((route) => !chosen.includes(route))}
      <button class="link" onclick={() => onchoose(found, true)}>Choose all {found.length}</button>
    {/if}
  </div>
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    min-width: 0;
    margin: 0 0 -0.5rem;
    padding: 0;
    border: 0;
  }

  /* Its height stays while the search narrows it, so that the dialog stands still. */
  ul {
    height: min(var(--rows) * var(--control-height) + 2px, 36dvh);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) - 2px);
    overflow-wrap: anywhere;
  }

  label,
  li.note {
    display: flex;
    gap: 0.625rem;
    align-items: center;
    min-height: var(--control-height);
    padding: 0.25rem 0.625rem;
    font-size: 0.9375rem;
  }

  label .note {
    display: inline-block;
  }

  label:has(:checked) {
    background: var(--accent-soft);
  }

  label input {
    flex: none;
    width: 1.125rem;
    min-height: 1.125rem;
    margin: 0;
  }

  div {
    display: flex;
    gap: 1rem;
    align-items: center;
    min-height: 1.75rem;
    white-space: nowrap;
  }

  div span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
