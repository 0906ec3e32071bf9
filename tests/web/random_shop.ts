/** Seeded shops that use every field at once, with names that could be taken for something else. */

const NAMES = ["Saw", "saw", "Lathe 1", "Cut or drill", "A | B", "A", "B", ' "x" ', "or", "Öfen; 2", "7", "a\\b"];
const GROUPS = ["Lathe", "Mill or press", " G"];
const TEXTS = ["black", "Black", "dark red", " padded ", '"quoted"', "a to b", "two\nlines", "10"];
const HEADINGS = ["Customer", "step", "job:0:x", 'Say "when"', "12"];
const DAY_IN = { second: 86_400, minute: 1440, hour: 24, day: 1 };

export function randomSource(seed) {
  let state = seed * 7919 + 1;
  const below = (count) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * count);
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    maybe: (make) => (below(3) === 0 ? make() : undefined),
    some: (items, most) => [...new Set(Array.from({ length: 1 + below(most) }, () => pick(items)))],
  };
}

/** As Duetime JSON. Every other one has plain names only, so that the typed form can hold it. */
export function randomShop(seed) {
  const { below, pick, maybe, some } = randomSource(seed);
  const plain = (items) => (seed % 2 ? items : items.filter((item) => /^[A-Z][\w ]*$|^dark|^step/.test(item)));
  const [names, groups, texts] = [NAMES, GROUPS, TEXTS].map(plain);
  const unit = pick([undefined, ...Object.keys(DAY_IN)]);
  const day = DAY_IN[unit] ?? 24;
  const time = (most) => (below(4) === 0 ? below(most * 1000) / 1000 : below(most));
  const stretch = (from = time(90)) => [from, Math.ceil(from) + 1 + below(9)];
  const someHours = () =>
    pick([
      { period: day, open: [[day / 4, day * 0.75]] },
      { period: day, open: [[day * 0.75, day * 1.25]] },
      { period: day, open: [[0, day]] },
      { period: 7 * day, open: [0, 1, 3].map((at) => [(at + 0.25) * day, (at + 0.5) * day]) },
      { period: 50.5, open: [stretch(time(20))] },
    ]);
  const [shopHours, holiday] = [maybe(someHours), maybe(stretch)];
  const notes = () => Object.fromEntries(some(plain(HEADINGS), 3).map((heading) => [heading, pick(texts)]));
  const machines = some(names, 6).map((name) => {
    const hours = below(4) === 0 ? maybe(someHours) : shopHours;
    return {
      name,
      headway: maybe(() => time(4)),
      group: below(2) ? pick(groups) : undefined,
      hours,
      closed: [maybe(stretch), holiday, maybe(stretch)].filter(Boolean),
      pauses: hours ? undefined : maybe(() => false),
      setup: maybe(() => time(5)),
      setups: maybe(() => some(texts, 3).map((from) => ({ from, to: pick(texts), time: time(9) }))),
      family: maybe(() => pick(texts)),
      attached: maybe(() => true),
    };
  });
  // JSON of version 1 leaves out what has no effect, such as `pauses` where nothing ever closes.
  machines[0].closed.push([95, 96]);
  const targets = machines.flatMap(({ name, group }) => (group ? [name, group] : name));
  const operation = () => ({
    options: some(targets, 3).map((machine) => ({ machine, duration: below(2) ? 3 : time(9) })),
    dwell: maybe(() => time(3)),
    release: maybe(() => time(50)),
    family: maybe(() => pick(texts)),
    notes: maybe(notes),
  });
  const jobs = Array.from({ length: 1 + below(3) }, (_, at) => ({
    name: seed % 2 ? pick(names) : `WO-${at}`,
    release: maybe(() => time(50)),
    due: below(3) ? time(200) - 20 : undefined,
    weight: maybe(() => time(5)),
    family: maybe(() => pick(texts)),
    notes: maybe(notes),
    operations: Array.from({ length: 1 + below(3) }, operation),
  }));
  const now = maybe(() => 60 + time(9));
  if (now && below(3)) jobs[0].operations[0] = { machine: machines[0].name, duration: 2, start: 50 + time(9) };
  const clock = unit && { start: pick(["2026-03-02T00:00", "2024-02-29T07:30", "1969-12-31T23:59:30"]), unit };
  return JSON.stringify({ name: `Shop ${seed}`, clock, now, machines, jobs });
}
