import type { InputFile, Reading } from "../types.ts";

/** What was assumed while unpacking. */
export type Remarks = Required<Pick<Reading, "notices" | "doubts">>;

export interface Parts {
  readonly files: readonly InputFile[];
  readonly remarks: readonly Remarks[];
}

export function withRemarks(reading: Reading, remarks: readonly Remarks[]): Reading {
  if (remarks.length === 0) return reading;
  return {
    ...reading,
    notices: [...remarks.flatMap(({ notices }) => notices), ...reading.notices],
    doubts: [...remarks.flatMap(({ doubts }) => doubts), ...(reading.doubts ?? [])],
  };
}
