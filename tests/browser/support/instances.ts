/** Whatever the algorithm, Chair runs from 0 to 7 and is 2 late, and Table runs from 10 to 20 and is on time. */
export const TWO_ORDERS = JSON.stringify({
  name: "Two orders",
  jobs: [
    {
      name: "Chair",
      due: 5,
      operations: [
        { machine: "Saw", duration: 3 },
        { machine: "Drill", duration: 4 },
      ],
    },
    {
      name: "Table",
      release: 10,
      due: 20,
      operations: [
        { machine: "Drill", duration: 5 },
        { machine: "Saw", duration: 5 },
      ],
    },
  ],
});

export const BROKEN_ON_LINE_3 = "2 2\n0 3 1 2\n1 four 0 1\n";

/** Standard job-shop text like Taillard's: random routes, durations from 1 to 99, and no due dates. */
export function benchmarkText(jobs, machines) {
  let state = 12345;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const rows = Array.from({ length: jobs }, () => {
    const left = [...Array(machines).keys()];
    return Array.from({ length: machines }, () => `${left.splice(random(left.length), 1)} ${1 + random(99)}`).join(" ");
  });
  return `${jobs} ${machines}\n${rows.join("\n")}\n`;
}

/**
 * At best, and by every rule, Saw takes Chair at 0 and Table at 4, Drill takes Table at 0 and Chair at 4, and Chair is 1
 * late. Turning one machine's order round makes the total 5, and turning both makes a circuit.
 */
export const CROSSING = JSON.stringify({
  name: "Crossing",
  jobs: [
    {
      name: "Chair",
      due: 5,
      operations: [
        { machine: "Saw", duration: 3 },
        { machine: "Drill", duration: 2 },
      ],
    },
    {
      name: "Table",
      due: 5,
      operations: [
        { machine: "Drill", duration: 4 },
        { machine: "Saw", duration: 1 },
      ],
    },
  ],
});
