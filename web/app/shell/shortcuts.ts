import type { State } from "../state.ts";

export interface Shortcut {
  /** Alternatives. Keys that are held together are joined by " + ". */
  readonly keys: readonly string[];
  readonly does: string;
}

export interface ShortcutGroup {
  readonly title: string;
  /** When the keys apply. */
  readonly note: string;
  readonly shortcuts: readonly Shortcut[];
}

export type Topic = "solve" | "diagram" | "learn" | "editor" | "present";

/** `command` is the key that undo is held with: Ctrl, or ⌘ on Apple's keyboards. */
export function shortcutGroups(command: string): Record<Topic, ShortcutGroup> {
  const undo = { keys: [`${command} + Z`], does: "Undo" };
  const redo = { keys: [`${command} + Shift + Z`], does: "Redo" };
  const view = [
    { keys: ["+", "-", "0"], does: "Zoom in, zoom out, show all" },
    { keys: ["Shift + arrows"], does: "Pan" },
  ];
  return {
    solve: {
      title: "Solve",
      note: "Tab to the chart first, or click it.",
      shortcuts: [
        { keys: ["←", "→", "↑", "↓"], does: "Go from bar to bar" },
        { keys: ["Home", "End"], does: "First or last bar of the row" },
        { keys: ["Enter", "Space"], does: "Follow the bar’s job" },
        { keys: ["M"], does: "Lift the bar: ← → move it, ↑ ↓ change its machine, Enter drops it" },
        { keys: ["Esc"], does: "Let go of the bar or the job" },
        ...view,
        undo,
        redo,
      ],
    },
    diagram: {
      title: "Diagram",
      note: "In a railway’s time–distance diagram. Tab to it first, or click it.",
      shortcuts: [
        { keys: ["↑", "↓"], does: "Go along a train’s journey" },
        { keys: ["←", "→"], does: "Go from train to train in a section" },
        { keys: ["Home", "End"], does: "Start or end of the journey" },
        { keys: ["Enter", "Space"], does: "Follow the train" },
        { keys: ["M"], does: "Delay the train: ← → set how much, Enter plans again" },
        { keys: ["S"], does: "Select the section that the train is on" },
        { keys: ["Esc"], does: "Let go of the train" },
        ...view,
        undo,
        redo,
      ],
    },
    learn: {
      title: "Learn",
      note: "In the player and in the guided tour.",
      shortcuts: [
        { keys: ["→", "Page Down"], does: "Next step" },
        { keys: ["←", "Page Up"], does: "Step back" },
        { keys: ["Home", "End"], does: "First or last step" },
        { keys: ["Space"], does: "Play or pause an algorithm" },
        { keys: ["1 to 9"], does: "Pick an answer when you decide" },
        { keys: ["↑", "↓"], does: "Go from operation to operation, in a picture" },
      ],
    },
    editor: {
      title: "Editor",
      note: "In the editor’s table. Cells pasted from a spreadsheet fill it from the cursor on.",
      shortcuts: [
        { keys: ["←", "→", "↑", "↓", "Tab"], does: "Go from cell to cell" },
        { keys: ["Enter"], does: "Next row" },
        { keys: ["Shift + Enter"], does: "Add a row" },
        { keys: ["Alt + ↑", "Alt + ↓"], does: "Move the row" },
        { keys: ["Alt + Delete"], does: "Remove the row" },
        { keys: ["Esc"], does: "Leave the table for its buttons" },
        undo,
        redo,
      ],
    },
    present: {
      title: "Present",
      note: "A clicker steps through whatever is shown: algorithms, compared runs, late jobs, moves or Learn’s steps.",
      shortcuts: [
        { keys: ["→", "Page Down"], does: "Next" },
        { keys: ["←", "Page Up"], does: "Previous" },
        { keys: ["Esc"], does: "Stop presenting" },
      ],
    },
  };
}

/** The keys that matter most for what is on the screen. */
export function topicOf({ mode, display, editing, settings }: State): Topic {
  if (mode === "learn") return "learn";
  if (display === "presenting") return "present";
  if (editing) return "editor";
  return settings.view === "line" ? "diagram" : "solve";
}
