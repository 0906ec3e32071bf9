import type { Storages } from "../state/opening/shelf.ts";

export const browserStorages: Storages = { lasting: () => localStorage, tab: () => sessionStorage };
