<script lang="ts">
  import type { Fault } from "./draft.ts";

  const { text, fault, oninput }: { text: string; fault: Fault | null; oninput: (text: string) => void } = $props();

  let field: HTMLTextAreaElement;
  let mark = $state<HTMLElement>();
  let scrolled = $state(0);

  /** The text before the line at fault, and that line. */
  const parts = $derived.by(() => {
    if (!fault?.line) return null;
    const lines = text.split("\n", fault.line);
    const line = lines.pop() ?? "";
    return { before: lines.map((one) => `${one}\n`).join(""), line };
  });

  export function focus(): void {
    field.focus();
  }

  export function showFault(): void {
    if (!parts) return;
    field.focus();
    field.setSelectionRange(parts.before.length, parts.before.length + parts.line.length);
    field.scrollTop = (mark?.offsetTop ?? 0) - field.clientHeight / 2;
  }
</script>

<div class="frame">
  <!-- An unseen copy wraps as the text does, and so puts the mark behind the right line. -->
  <div class="copy" aria-hidden="true">
    {#if parts}
      <div style:translate="0 {-scrolled}px">
        <div class="unseen">{parts.before}</div>
        <div class="mark" bind:this={mark}><span class="unseen">{parts.line || " "}</span></div>
      </div>
    {/if}
  </div>
  <textarea
    aria-label="The instance as text"
    aria-invalid={fault !== null}
    aria-describedby="editor-fault"
    spellcheck="false"
    autocapitalize="off"
    value={text}
    bind:this={field}
    oninput={() => oninput(field.value)}
    onscroll={() => (scrolled = field.scrollTop)}></textarea>
</div>

<style>
  .frame {
    position: relative;
    flex: auto;
  }

  textarea,
  .copy {
    position: absolute;
    inset: 0;
    height: 100%;
    padding: 0.5rem 0.75rem;
    overflow: hidden scroll;
    border: 0;
    border-radius: 0;
    background: none;
    font:
      0.9375rem/1.6 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    outline-offset: -2px;
    resize: none;
  }

  .copy {
    overflow-y: hidden;
    scrollbar-gutter: stable;
  }

  .unseen {
    overflow-wrap: break-word;
    visibility: hidden;
    white-space: pre-wrap;
  }

  .mark {
    margin-inline: -0.75rem;
    padding-inline: 0.75rem;
    background: var(--late-soft);
    box-shadow: inset 3px 0 var(--late);
  }

  /* Safari zooms in on a field with smaller type. */
  @media (pointer: coarse) {
    textarea,
    .copy {
      font-size: 1rem;
    }
  }
</style>
