<script lang="ts">
  import { filled, readMoment, type FormProps } from "../form.ts";
  import Form from "../Form.svelte";

  const { engine, instance, example, make }: FormProps = $props();

  let text = $derived(instance.now === undefined ? "" : example);

  async function setNow(): Promise<void> {
    const time = await readMoment(engine, instance, filled(text, "Type the present moment."));
    if (time !== instance.now) await make({ kind: "now", time });
  }
</script>

<Form action="Set" onsubmit={setNow} isOneLine>
  <label>Now <input bind:value={text} placeholder={example} /></label>
</Form>
{#if instance.now === undefined}<p class="note">Work that starts before now stays as it is.</p>{/if}

<style>
  p {
    margin-top: -0.375rem;
  }
</style>
