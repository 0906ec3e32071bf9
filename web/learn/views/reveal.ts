import type { Attachment } from "svelte/attachments";

/** Keeps an element in view inside its own `.scroller`. `scrollIntoView` would move the page too. */
export const reveal: Attachment<HTMLElement> = (element) => {
  const frame = requestAnimationFrame(() => {
    const scroller = element.closest(".scroller");
    if (!scroller) return;
    const [outer, inner] = [scroller.getBoundingClientRect(), element.getBoundingClientRect()];
    const header = scroller.querySelector("thead")?.offsetHeight ?? 0;
    scroller.scrollTop += Math.min(inner.top - outer.top - header, Math.max(0, inner.bottom - outer.bottom));
  });
  return () => cancelAnimationFrame(frame);
};
