<script lang="ts">
  import { rounded } from "../../bindings/output/wording/format.ts";

  interface Props {
    label: string;
    unit?: string;
    value: number;
    step: number;
    min?: number;
    max: number;
    /** Resolves once `value` tells what came of it. */
    onchange: (value: number) => Promise<void>;
  }
  const { label, unit = "", value, step, min = 0, max, onchange }: Props = $props();
  const id = $props.id();

  /** What was last asked for, so that quick clicks add up before the first is answered. */
  let asked = $state.raw<{ value: number } | null>(null);
  const shown = $derived(asked?.value ?? value);
  let input: HTMLInputElement;

  async function ask(wanted: number): Promise<void> {
    if (Number.isFinite(wanted)) {
      const request = (asked = { value: Math.min(Math.max(rounded(wanted), min), max) });
      await onchange(request.value);
      if (asked !== request) return;
      asked = null;
    }
    // What was typed may have been refused, or cut to the range.
    if (input) input.value = String(shown);
  }
</script>

<div>
  <label for={id}>
    {label}
    {#if unit}<span class="note">({unit})</span>{/if}
  </label>
  <button aria-label="{label}: {step} less" aria-disabled={shown <= min} onclick={() => ask(shown - step)}>−</button>
  <input
    {id}
    type="number"
    inputmode="decimal"
    {min}
    {max}
    step="any"
    value={shown}
    bind:this={input}
    onchange={() => ask(input.valueAsNumber)}
  />
  <button aria-label="{label}: {step} more" aria-disabled={shown >= max} onclick={() => ask(shown + step)}>+</button>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr var(--control-height) 3.25rem var(--control-height);
    align-items: center;
  }

  label {
    padding-right: 0.25rem;
    font-size: var(--small);
    font-weight: 600;
    line-height: 1.15;
  }

  .note {
    font-weight: 400;
  }

  button {
    padding: 0;
    border-color: var(--control-border);
    font-size: 1.125rem;
  }

  button[aria-disabled="true"] {
    color: var(--control-border);
    opacity: 1;
  }

  button:first-of-type {
    border-right: 0;
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  button:last-of-type {
    border-left: 0;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  :focus-visible {
    z-index: 1;
  }

  input {
    padding-inline: 0.125rem;
    border-radius: 0;
    appearance: textfield;
    text-align: center;
  }

  input::-webkit-inner-spin-button {
    appearance: none;
  }
</style>
