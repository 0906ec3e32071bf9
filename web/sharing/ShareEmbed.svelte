<script lang="ts">
  import { onMount } from "svelte";
  import CopyField from "../app/controls/CopyField.svelte";
  import { subjectOf } from "../app/subject.ts";
  import type { Workbench } from "../app/workbench.ts";
  import { embedSnippet } from "./embed.ts";
  import { linkBase } from "./links/page_link_base.ts";
  import { LONGEST_OFFERED_LINK } from "./links/shared_link.ts";

  const SHOWS = { solve: "the chart", learn: "the player, at this step", lab: "the experiment" };

  const { workbench, onfail }: { workbench: Workbench; onfail: () => void } = $props();
  const { mode } = $derived($workbench);
  const title = $derived(`${subjectOf($workbench)} in Duetime`);

  let link = $state<string>();
  onMount(async () => {
    link = (await workbench.sharing.link({ base: linkBase.address, display: "embedded" }))?.text;
    if (link === undefined) onfail();
  });
</script>

{#if link === undefined}
  <p class="note">Making the snippet…</p>
{:else if link.length > LONGEST_OFFERED_LINK}
  <p>This instance is too large to embed.</p>
{:else}
  <CopyField label="HTML for your course page" text={embedSnippet(link, title, mode)} />
  <p class="note">
    It shows only {SHOWS[mode]}, and stays interactive.
    {#if linkBase.isLocal}It points to this computer: put Duetime on a web server first.{/if}
    <a href={link} target="_blank" rel="noopener">See how it looks</a>
  </p>
{/if}
