export const TWO_JOBS = {
  format: "duetime/instance",
  version: 1,
  name: "Two jobs",
  machines: [{ name: "Saw" }, { name: "Drill", headway: 1 }],
  jobs: [
    {
      name: "A",
      release: 0,
      due: 9,
      weight: 2,
      operations: [
        { machine: "Saw", duration: 3 },
        { machine: "Drill", duration: 4, dwell: 1 },
      ],
    },
    {
      name: "B",
      release: 1,
      due: 7,
      weight: 1,
      operations: [
        { machine: "Drill", duration: 2 },
        { machine: "Saw", duration: 2.5, release: 4 },
      ],
    },
  ],
};

export const STANDARD_TEXT = "# two by two\n2 2\n0 3 1 2\n1 2 0 7\n";
