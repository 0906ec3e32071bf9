<script lang="ts">
  import { DARK, LIGHT } from "../../bindings/output/chart/theme.ts";
  import { download } from "../app/browser/download.ts";
  import ExportRow from "./ExportRow.svelte";
  import type { Action } from "./files.ts";
  import PicturePreview from "./PicturePreview.svelte";
  import { canCopy, copyPng, type PictureChoice, pngOf } from "./pictures.ts";

  interface Props {
    choices: readonly PictureChoice[];
    isDark: boolean;
    hasTitle: boolean;
    hasPreview: boolean;
  }
  let { choices, isDark = $bindable(), hasTitle = $bindable(), hasPreview }: Props = $props();

  let chosenId = $state<string>();
  const chosen = $derived(choices.find(({ id }) => id === chosenId) ?? choices[0]);
  const look = $derived({ theme: isDark ? DARK : LIGHT, hasTitle });

  const png = async (): Promise<Blob> => pngOf(await chosen.draw(look));
  const actions: Record<string, Action> = {
    async SVG() {
      download(chosen.fileName, "svg", (await chosen.draw(look)).svg);
      return [];
    },
    async PNG() {
      download(chosen.fileName, "png", await png());
      return [];
    },
    ...(canCopy() && { Copy: () => copyPng(png()).then(() => ["Copied. Paste it into a slide or a document."]) }),
  };
</script>

<div class="panel">
  <h3>Picture</h3>
  <select aria-label="Picture" value={chosen.id} onchange={(event) => (chosenId = event.currentTarget.value)}>
    {#each choices as { id, title } (id)}<option value={id}>{title}</option>{/each}
  </select>
  {#if hasPreview}<PicturePreview choice={chosen} {look} />{/if}
  <div>
    <ExportRow title={chosen.title} {actions}>
      <div class="options">
        <label><input type="checkbox" bind:checked={hasTitle} /> Title</label>
        <label><input type="checkbox" bind:checked={isDark} /> Dark</label>
      </div>
    </ExportRow>
  </div>
</div>

<style>
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
  }

  .options {
    display: flex;
    gap: 0.75rem;
  }
</style>
