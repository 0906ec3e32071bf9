<!-- A chart whose code is not part of the first download. -->
<script lang="ts" generics="View">
  import { untrack, type Snippet } from "svelte";
  import Unavailable from "../app/controls/Unavailable.svelte";

  const { load, children }: { load: () => Promise<{ default: View }>; children: Snippet<[View]> } = $props();
  const loading = untrack(() => load());
</script>

{#await loading}
  <div></div>
{:then { default: view }}
  {@render children(view)}
{:catch}
  <div><Unavailable /></div>
{/await}

<style>
  div {
    display: grid;
    flex: 1;
    place-content: center;
    padding: 1rem;
  }

  @media (max-width: 49.99rem) {
    div {
      min-height: 18rem;
    }
  }
</style>
