<!-- A dialog that loads when it is first opened, and then stays to keep what was typed. -->
<script lang="ts" generics="View">
  import type { Snippet } from "svelte";
  import Dialog from "./Dialog.svelte";
  import Unavailable from "./Unavailable.svelte";

  interface Props {
    title: string;
    isOpen: boolean;
    load: () => Promise<{ default: View }>;
    onclose: () => void;
    children: Snippet<[View]>;
  }
  const { title, isOpen, load, onclose, children }: Props = $props();

  let loading = $state.raw<Promise<{ default: View }>>();
  $effect(() => void (isOpen && (loading ??= load())));
</script>

{#if loading}
  {#await loading then { default: view }}
    {@render children(view)}
  {:catch}
    <Dialog {title} {isOpen} {onclose}><Unavailable /></Dialog>
  {/await}
{/if}
