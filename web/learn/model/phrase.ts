import { colorOf } from "../../../bindings/output/chart/colors.ts";
import { formatNumber } from "../../../bindings/output/wording/format.ts";
import type { Shop } from "./shop.ts";

/** A name or a figure that stands out from its sentence. One with an `operation` points at it in the panes. */
export interface Term {
  readonly text: string;
  readonly job?: number;
  /** That of its job. */
  readonly color?: string;
  readonly operation?: number;
}

/** Text in pieces, so that names get their colours without ever being read as markup. */
export type Phrase = readonly (string | Term)[];

export function say(texts: TemplateStringsArray, ...values: (string | Term | Phrase)[]): Phrase {
  return texts.flatMap((text, index) => [text, values[index] ?? ""].flat()).filter((piece) => piece !== "");
}

export function plain(phrase: Phrase): string {
  return phrase.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
}

/** "A, B and C", or "A, B and 4 more" past `most` items. */
export function listed(items: readonly (Term | Phrase)[], most = 3): Phrase {
  const shown = items.length > most ? [...items.slice(0, most - 1), [`${items.length - most + 1} more`]] : items;
  return shown.flatMap((item, index) => say`${index === 0 ? "" : index < shown.length - 1 ? ", " : " and "}${item}`);
}

export function strong(text: string | number): Term {
  return { text: typeof text === "number" ? formatNumber(text) : text };
}

export interface Terms {
  job(job: number): Term;
  /** An operation goes by the name of its job. */
  operation(operation: number): Term;
  machine(machine: number): Term;
  machineOf(operation: number): Term;
  time(time: number): Term;
  span(span: number): Term;
  total(value: number): Term;
}

export function termsOf(shop: Shop): Terms {
  const { instance, words } = shop;
  const jobTerm = (job: number): Term => ({ text: instance.jobs[job].name, job, color: colorOf(instance, job) });
  return {
    job: (job) => ({ ...jobTerm(job), operation: shop.lastOf(job) }),
    operation: (operation) => ({ ...jobTerm(shop.jobOf(operation)), operation }),
    machine: (machine) => strong(instance.machines[machine].name),
    machineOf: (operation) => strong(shop.machineNameOf(operation)),
    time: (time) => strong(words.time(time)),
    span: (span) => strong(words.span(span)),
    total: (value) => strong(shop.aim.format(value)),
  };
}
