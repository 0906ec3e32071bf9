<script lang="ts">
  import type { Editor } from "./editor.ts";
  import { layoutOf } from "./grid/columns.ts";

  const { editor, notices, onshow }: { editor: Editor; notices: readonly string[]; onshow: () => void } = $props();
  const { draft, cursor, fault, remark, isKept } = $derived($editor);

  const hint = $derived.by(() => {
    if (draft.form === "grid") return layoutOf(draft, cursor.sheet).columns.find(({ key }) => key === cursor.key)?.hint;
    return draft.text.startsWith("{")
      ? "This is JSON, since the typed form cannot hold all of this instance."
      : "One job to a line, such as “Chair: Saw 4, Lathe 2; due 9, weight 2”.";
  });
</script>

<div class="status" class:faulty={fault}>
  <div>
    <p id="editor-fault" role="status">
      {#if fault}
        <strong>{fault.message}</strong>
        The chart shows the last good version{isKept ? "" : ", and a reload would keep only that"}.
      {:else}
        {remark ?? notices.join(" ")}
      {/if}
    </p>
    {#if !fault && !remark}<p class="note">{hint}</p>{/if}
  </div>
  {#if fault?.cell || fault?.line}<button onclick={onshow}>Show</button>{/if}
</div>

<style>
  .status {
    display: flex;
    flex: none;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    min-height: 3.5rem;
    padding: 0.375rem 0.5rem 0.375rem 0.75rem;
    border-top: 1px solid var(--border);
    border-radius: 0 0 var(--radius) var(--radius);
    font-size: var(--small);
  }

  .faulty {
    background: var(--late-soft);
  }

  p {
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--late);
    font-weight: 600;
  }
</style>
