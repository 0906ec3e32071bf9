import { mount } from "svelte";
import { createDuetime } from "../bindings/browser/index.ts";
import { browserHistory } from "./browser/history.ts";
import { browserStorages } from "./browser/storage.ts";
import { Workbench } from "./state/workbench.ts";
import "./styles/tokens.css";
import "./styles/controls.css";
import App from "./views/App.svelte";

const workbench = new Workbench(createDuetime(), browserHistory, browserStorages);
mount(App, { target: document.body, props: { workbench } });

addEventListener("popstate", () => void workbench.navigation.restore());
void workbench.navigation.restore();
