const on = (resource, min_duration, successors, more = {}) => ({
  min_duration,
  resources: [{ resource }],
  successors,
  ...more,
});
const train = (from, to) => [
  on(from, 10, [1, 2], { start_ub: 0 }),
  on("main", 2, [3]),
  on("loop", 5, [3]),
  on(to, 10, [4]),
  { min_duration: 0, successors: [] },
];
const cost = (train, coeff) => ({ type: "op_delay", train, operation: 4, threshold: 22, coeff });

/** Two trains meet at a station. At best the cheaper one, train 0, takes the slow loop and costs 3. */
export const MEET = { trains: [train("west", "east"), train("east", "west")], objective: [cost(0, 1), cost(1, 4)] };

/** The dearer train takes the loop, and the other waits in the station for 6. */
export const POOR_SOLUTION = {
  objective_value: 18,
  events: [
    [0, 0, 0],
    [0, 1, 0],
    [10, 0, 1],
    [10, 1, 2],
    [15, 1, 3],
    [18, 0, 3],
    [25, 1, 4],
    [28, 0, 4],
  ].map(([time, train, operation]) => ({ time, train, operation })),
};

/** They meet with no station between them. */
export const HEAD_ON = {
  trains: [
    ["west", "east"],
    ["east", "west"],
  ].map(([from, to]) => [on(from, 1, [1], { start_ub: 0 }), on(to, 1, [2]), { min_duration: 0, successors: [] }]),
  objective: [],
};
