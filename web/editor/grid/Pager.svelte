<script lang="ts">
  import { formatNumber } from "../../../bindings/output/wording/format.ts";
  import type { Row } from "../draft.ts";
  import type { Span } from "./groups.ts";

  const { rows, page, noun, ongo }: { rows: readonly Row[]; page: Span; noun: string; ongo: (row: number) => void } =
    $props();

  function find(text: string): void {
    const wanted = text.trim().toLowerCase();
    // A setup goes by the family that it starts from.
    const nameOf = ({ name, from }: Row): string | undefined => (name ?? from)?.toLowerCase();
    const exact = rows.findIndex((cells) => nameOf(cells) === wanted);
    const row = exact >= 0 ? exact : rows.findIndex((cells) => nameOf(cells)?.includes(wanted));
    if (wanted && row >= 0) ongo(row);
  }
</script>

<div role="group" aria-label="Pages">
  <input
    type="search"
    aria-label="Find a {noun}"
    placeholder="Find a {noun}"
    oninput={(event) => find(event.currentTarget.value)}
  />
  <button
    class="quiet"
    aria-label="Earlier rows"
    aria-disabled={page.first === 0}
    onclick={() => page.first > 0 && ongo(page.first - 1)}
  >
    ‹
  </button>
  <span class="note">{formatNumber(page.first + 1)}–{formatNumber(page.end)} of {formatNumber(rows.length)}</span>
  <button
    class="quiet"
    aria-label="Later rows"
    aria-disabled={page.end === rows.length}
    onclick={() => page.end < rows.length && ongo(page.end)}
  >
    ›
  </button>
</div>

<style>
  div {
    display: flex;
    flex: 1 1 19rem;
    align-items: center;
    min-width: 0;
    padding-block: 0.125rem;
    white-space: nowrap;
  }
</style>
