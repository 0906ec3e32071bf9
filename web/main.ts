import { mount } from "svelte";
import { createDuetime } from "../bindings/api/browser/index.ts";
import { browserHistory } from "./browser/history.ts";
import { browserStorages } from "./browser/storage.ts";
import { Workbench } from "./state/workbench.ts";
import "./styles/tokens.css";
import "./styles/controls.css";
import App from "./views/App.svelte";

const workbench = new Workbench(createDuetime(), browserHistory, browserStorages);
addEventListener("popstate", () => void workbench.navigation.restore());
// First, so that the workers start while the page is built.
const restored = workbench.navigation.restore();
mount(App, { target: document.body, props: { workbench } });
// The first read of the storage blocks the page, and for far longer once a search holds every core.
void restored.then(() => workbench.recents.list());
