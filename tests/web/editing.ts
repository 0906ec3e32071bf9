import { Editor } from "../../web/editor/editor.ts";
import { textSource } from "../../web/opening/sources.ts";
import { visitWith } from "./visit.ts";

/** The page with this text open in its editor. */
export async function editWith(engine, text, storages = undefined) {
  const page = await visitWith(engine, "#example=bakery&algorithm=edd", storages);
  await page.navigation.open(textSource(text));
  page.revising.openEditor();
  return editorOf(page);
}

export async function editorOf(page) {
  const { engine } = page;
  const editor = await Editor.of(page, page.state.editing, page.state.work.instance);
  const shown = async () => (await editor.settled(), page.state.work.instance);
  return {
    page,
    editor,
    shown,
    type: (row, key, text, sheet = "jobs") => editor.type({ sheet, row, key }, text),
    at: (row, key, command, sheet = "jobs") => (editor.moveTo({ sheet, row, key }), editor.apply(command)),
    jobs: async () => (await engine.instanceText(await shown(), { form: "typed" })).text.trim().split("\n").slice(3),
    stops: async (train) =>
      (await engine.sheet(await shown(), { form: "timetable" })).rows
        .filter(([name]) => name === train)
        .map((row) => [row[1], row[3], row[4]].join(" ").replace(/ +/g, " ").trim()),
  };
}
