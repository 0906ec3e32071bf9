<script lang="ts">
  import { LIMITS } from "../../bindings/api/limits.ts";
  import { counted } from "../../bindings/output/wording/phrases.ts";
  import { linkBase } from "./links/page_link_base.ts";

  /** A longer link has modules too fine for a camera at the back of a room. */
  const LONGEST_FROM_AFAR = 700;

  const { link }: { link: string } = $props();

  async function encode(text: string): Promise<{ size: number; path: string }> {
    const { size, data } = (await import("uqr")).encode(text, { ecc: "L", border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, path: squares.join("") };
  }
</script>

{#if link.length > LIMITS.safeLinkLength}
  <p class="note">No QR code: with {counted(link.length, "character")}, the link is too long for a camera to read.</p>
{:else}
  <figure>
    {#await encode(link)}
      <svg viewBox="0 0 1 1" aria-hidden="true"></svg>
    {:then { size, path }}
      <svg viewBox="0 0 {size} {size}" role="img" aria-label="QR code of the link"><path d={path} /></svg>
    {:catch}
      <p class="note">The QR code could not be loaded. Check the connection, and reload.</p>
    {/await}
    {#if linkBase.isLocal}
      <figcaption class="note">Only this computer can open this address.</figcaption>
    {:else if link.length > LONGEST_FROM_AFAR}
      <figcaption class="note">This code is dense: phones must come close.</figcaption>
    {/if}
  </figure>
{/if}

<style>
  figure {
    display: grid;
    gap: 0.25rem;
    justify-items: center;
    text-align: center;
  }

  /* Black on white in both themes, which is what every camera reads. */
  svg {
    width: min(100%, var(--qr-size, 14rem));
    border-radius: var(--radius);
    background: #fff;
    fill: #000;
    forced-color-adjust: none;
    shape-rendering: crispEdges;
  }
</style>
