<!-- A dialog that loads when it is first opened, and then stays to keep what was typed. -->
<script lang="ts" generics="Own extends object">
  import type { Component } from "svelte";
  import Dialog from "./Dialog.svelte";
  import Unavailable from "./Unavailable.svelte";

  interface Props {
    title: string;
    isOpen: boolean;
    onclose: () => void;
    load: () => Promise<{ default: Component<NoInfer<Own> & { isOpen: boolean; onclose: () => void }> }>;
    /** What the dialog takes besides `isOpen` and `onclose`. */
    props: Own;
  }
  const { title, isOpen, load, onclose, props }: Props = $props();

  let loading = $state.raw<ReturnType<typeof load>>();
  $effect(() => void (isOpen && (loading ??= load())));
</script>

{#if loading}
  {#await loading then { default: View }}
    <View {...props} {isOpen} {onclose} />
  {:catch}
    <Dialog {title} {isOpen} {onclose}><Unavailable /></Dialog>
  {/await}
{/if}
