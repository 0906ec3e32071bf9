import type { Storages } from "./shelf.ts";

export const browserStorages: Storages = { lasting: () => localStorage, tab: () => sessionStorage };
