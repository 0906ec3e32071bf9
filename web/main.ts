import { mount } from "svelte";
import { createDuetime } from "../bindings/api/browser/index.ts";
import { browserHistory } from "./sharing/history/browser_history.ts";
import { browserStorages } from "./app/browser/storage.ts";
import { Workbench } from "./app/workbench.ts";
import "./app/styles/tokens.css";
import "./app/styles/controls.css";
import App from "./app/App.svelte";

const workbench = new Workbench(createDuetime(), browserHistory, browserStorages);
addEventListener("popstate", () => void workbench.navigation.restore());
// First, so that the workers start while the page is built.
const restored = workbench.navigation.restore();
mount(App, { target: document.body, props: { workbench } });
// The first read of the storage blocks the page, and for far longer once a search holds every core.
void restored.then(() => workbench.recents.list());
