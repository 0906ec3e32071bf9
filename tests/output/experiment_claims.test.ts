import { expect, test } from "vitest";
import { matchOf } from "../../bindings/output/experiment/claims.ts";
import { reportClaims } from "../../bindings/output/experiment/report.ts";
import { drawAt, trialCount } from "../../bindings/output/experiment/run.ts";
import { DEFAULT_SETUP } from "../../bindings/output/experiment/setup.ts";

/** The claims for made-up runs. By default they are as the paper says; `wobble` is a factor near 1. */
function judge({ own = () => ({}), rival = () => ({}), count, ...changes } = {}) {
  const setup = { ...DEFAULT_SETUP, ...changes };
  const trials = Array.from({ length: count ?? trialCount(setup) }, (_, index) => {
    const draw = drawAt(setup, index);
    const facts = { ...draw, wobble: 1 + 0.05 * Math.sin(index) };
    const seconds = 1e-6 * draw.jobs ** 2 * draw.machines ** 0.25;
    const run = { value: 100, seconds, status: "finished", repeats: 1 };
    const runs = {
      srt: { ...run, value: 100 * facts.wobble, seconds: seconds * facts.wobble, ...own(facts) },
      "shifting-bottleneck": { ...run, seconds: 50 * seconds, ...rival(facts) },
    };
    return { ...draw, runs };
  });
  const claims = reportClaims(setup, trials, []);
  return {
    verdicts: claims.map(({ verdict }) => verdict),
    notes: claims.map(({ notes }) => notes.join(" ")),
    intervals: claims.flatMap(({ evidence }) => evidence.map(({ interval }) => interval)),
  };
}

test("data that follow the paper support it, and the intervals hold the true factors", () => {
  const { verdicts, intervals } = judge();
  expect(verdicts).toEqual(["supported", "supported", "supported"]);
  [50, 4, 2 ** 0.25, 1].forEach((truth, index) => {
    expect(intervals[index].low).toBeLessThan(truth);
    expect(intervals[index].high).toBeGreaterThan(truth);
  });
});

test("data that contradict it refute it, and one failing part is enough", () => {
  const { verdicts, notes } = judge({
    own: ({ jobs, machines, wobble }) => ({ seconds: jobs ** 2 * machines * wobble, value: 300 * wobble }),
  });
  expect(verdicts).toEqual(["refuted", "refuted", "refuted"]);
  expect(notes[1]).toContain("It holds for jobs and fails for machines.");
  expect(notes[2]).toContain("better on 0 instances, equal on 0 and worse on 80");
});

test("speed is judged only where machines outnumber jobs", () => {
  expect(judge({ rival: ({ jobs, machines }) => (machines > jobs ? {} : { seconds: 1e-9 }) }).verdicts[0]).toBe(
    "supported",
  );
  expect(judge({ jobs: [10, 20], machines: [5, 10] }).notes[0]).toBe("No instance has more machines than jobs.");
});

test("noise does not pass for equal quality, and a better subject differs too", () => {
  const noisy = judge({ own: ({ seed }) => ({ value: 100 + 99 * Math.sin(seed) }) });
  expect(noisy.verdicts[2]).toBe("undecided");
  expect(noisy.notes[2]).toContain("crosses a threshold");
  expect(judge({ rival: () => ({ value: 200 }) }).verdicts[2]).toBe("refuted");
});

test("zero tardiness counts, unless nobody is late", () => {
  const punctual = () => ({ value: 0 });
  expect(judge({ rival: punctual }).verdicts[2]).toBe("refuted");
  const { verdicts, notes } = judge({ own: punctual, rival: punctual });
  expect(verdicts[2]).toBe("undecided");
  expect(notes[2]).toContain("tighter due dates");
});

test.each([0, 1, 16, 18])("%d trials are too few for any verdict", (count) => {
  const { verdicts, notes } = judge({ count });
  expect(verdicts).toEqual(["undecided", "undecided", "undecided"]);
  for (const note of notes) expect(note).toContain("Too few");
});

test("an experiment that was stopped in its second round says that sizes are left out", () => {
  expect(judge({ count: 24 }).notes[2]).toContain("from 16 instances. Sizes with fewer than 2 instances are left out.");
  expect(judge({ count: 32 }).notes[2]).not.toContain("left out");
});

test("growth needs two sizes, and a comparison two algorithms", () => {
  expect(judge({ machines: [20] }).notes[1]).toContain("at least two numbers of machines");
  const { verdicts, notes } = judge({ algorithms: ["srt"] });
  expect(verdicts).toEqual(["undecided", "supported", "undecided"]);
  expect(notes[0]).toBe("This needs a second algorithm.");
});

test("a time limit withholds the verdicts that the true times could overturn", () => {
  const cut = () => ({ status: "limit" });
  expect(judge({ rival: cut }).verdicts).toEqual(["supported", "supported", "supported"]);
  expect(judge({ rival: cut }).notes[2]).toContain("reached its time limit on 80");
  expect(judge({ rival: () => ({ status: "limit", seconds: 1e-6 }) }).verdicts[0]).toBe("undecided");
  expect(judge({ own: cut }).verdicts).toEqual(["undecided", "undecided", "supported"]);
});

test("the claims are about SRT if it runs, and otherwise about the first algorithm", () => {
  expect(matchOf(["edd", "fifo", "srt"])).toEqual({ subject: "srt", rival: "edd" });
  expect(matchOf(["edd", "fifo"])).toEqual({ subject: "edd", rival: "fifo" });
});
