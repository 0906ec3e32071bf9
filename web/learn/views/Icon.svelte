<script lang="ts" module>
  const PATHS = {
    first: "M3 3h2v10H3zM13 3v10L6 8z",
    back: "M10 2.5 11.4 4l-4 4 4 4-1.4 1.5L4.5 8z",
    forward: "M6 2.5 4.6 4l4 4-4 4L6 13.5 11.5 8z",
    enlarge: "M9 2h5v5h-1.5V4.6L9.6 7.5 8.5 6.4l2.9-2.9H9zM7 14H2V9h1.5v2.4l2.9-2.9 1.1 1.1-2.9 2.9H7z",
    shrink: "M8.5 2.5H10v2.4L13 2l1 1-2.9 3h2.4v1.5h-5zM7.5 13.5H6v-2.4L3 14l-1-1 2.9-3H2.5V8.5h5z",
    play: "M4 2v12l10-6z",
    pause: "M3.5 2.5h3v11h-3zM9.5 2.5h3v11h-3z",
  };
</script>

<script lang="ts">
  const { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1rem;
    height: 1rem;
    fill: currentColor;
  }
</style>
