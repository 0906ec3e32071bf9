import type { Storages } from "../state/shelf.ts";

export const browserStorages: Storages = { lasting: () => localStorage, tab: () => sessionStorage };
