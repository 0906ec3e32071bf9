import type { DisplibReading } from "../../bindings/api/types.ts";
import type { Input } from "../opening/input.ts";

/** The input is a DISPLIB problem, which is no instance and has a screen of its own. */
export class DisplibOffer extends Error {
  constructor(
    readonly input: Input,
    readonly reading: DisplibReading,
  ) {
    super("This is a DISPLIB problem.");
  }
}
