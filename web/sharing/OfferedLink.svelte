<script lang="ts">
  import type { Snippet } from "svelte";
  import { LIMITS } from "../../bindings/api/limits.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import CopyField from "../app/controls/CopyField.svelte";
  import { linkBase } from "./links/page_link_base.ts";
  import { LONGEST_OFFERED_LINK } from "./links/shared_link.ts";
  import QrCode from "./QrCode.svelte";

  interface Props {
    label: string;
    link: string;
    /** What to do instead if the link is too long. */
    remedy: string;
    /** On a projector the code is all that counts. */
    isProjected: boolean;
    children: Snippet;
  }
  const { label, link, remedy, isProjected, children }: Props = $props();
  const isLong = $derived(link.length > LIMITS.safeLinkLength);
</script>

{#if isLong}
  <p class="warning">
    This link has {counted(link.length, "character")}, too long for many mail and chat programs. {remedy}
  </p>
{/if}
{#if link.length <= LONGEST_OFFERED_LINK && (isLong || !isProjected)}
  <div>
    <CopyField {label} text={link} isAdvised={!isLong} />
    <p class="note">
      {@render children()}
      {#if linkBase.isLocal}
        It points to {link.startsWith("http") ? "a server" : "a file"} on this computer; others open it by pasting it into
        any copy of Duetime.
      {/if}
    </p>
  </div>
{/if}
<QrCode {link} />

<style>
  .warning {
    padding: 0.625rem 0.75rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  .note {
    margin-top: 0.25rem;
  }
</style>
