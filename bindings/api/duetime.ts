import type { EngineAdjustments, EngineReadOptions, EngineShopAdjustments } from "#engine";
import { isFeed } from "./files/is_feed.ts";
import { inMemory, partsOf } from "./files/parts.ts";
import { withRemarks } from "./files/remarks.ts";
import type { Methods } from "./worker/methods.ts";
import { abortable } from "./abort.ts";
import { decisionsOf } from "./decisions.ts";
import { InputError } from "./errors.ts";
import { isLink } from "./link_text.ts";
import { checkSolveOptions, checkWhole } from "./options.ts";
import type { Platform } from "./platform.ts";
import { rankChanges, rankSecondTracks } from "./ranking.ts";
import { solve } from "./solve.ts";
import type { Adjustments, AlgorithmInfo, CallOptions, Duetime, Instance, ReadOptions, TimeFrame } from "./types.ts";
import type { DisplibReading, FeedFile, InputFile, Reading } from "./types.ts";
import { WorkerPool } from "./worker_pool.ts";

const OWN_JSON = /^\{\s*"format":\s*"duetime\/instance"/;

/** Numbers go to the engine as text, which it reads exactly. */
function asText({ dueFactor, headway, delays = [] }: Adjustments): EngineAdjustments {
  return {
    dueFactor: dueFactor?.toString(),
    headway: headway?.toString(),
    delays: delays.map(({ job, time }) => ({ job, time: String(time) })),
  };
}

function shopAdjustments({ hours, closed = [], dates, unit, start }: ReadOptions): EngineShopAdjustments {
  const closures = closed.map(({ machine, from, to }) => ({ machine, from: String(from), to: String(to) }));
  return { hours, closed: closures, dates, unit, start };
}

const adjustsShop = ({ hours, closed = [] }: Adjustments): boolean => hours !== undefined || closed.length > 0;

function frameOf({ clock, now, line }: TimeFrame): Omit<Parameters<Methods["writeTimes"]>[0], "values"> {
  return { clock, now, unitSeconds: line?.unitSeconds ?? 0, clockSeconds: line?.clockSeconds ?? 0 };
}

export function createDuetimeOn(platform: Platform): Duetime {
  const pool = new WorkerPool(platform);
  let known: readonly AlgorithmInfo[] | undefined;

  function call<Name extends keyof Methods>(
    name: Name,
    request: Parameters<Methods[Name]>[0],
    options?: CallOptions,
  ): Promise<ReturnType<Methods[Name]>> {
    return pool.use((worker) => worker.call(name, request), options?.signal);
  }

  async function algorithms(options?: CallOptions): Promise<readonly AlgorithmInfo[]> {
    return (known ??= await call("algorithms", null, options));
  }

  async function algorithmNamed(name: string | undefined, options: CallOptions): Promise<AlgorithmInfo> {
    const all = await algorithms(options);
    const found = name === undefined ? all[0] : all.find((algorithm) => algorithm.name === name);
    if (found) return found;
    throw new InputError(`There is no algorithm "${name}"; choose one of ${all.map((one) => one.name).join(", ")}.`);
  }

  /** Hours and closures are texts, which only the second module reads. */
  async function adjustShop(instance: Instance, options: ReadOptions): Promise<Instance> {
    return adjustsShop(options) ? call("adjustShop", { instance, ...shopAdjustments(options) }, options) : instance;
  }

  /** The plan is read as it was made, and only then meets the delays and closures. */
  async function readAtNow(
    files: readonly InputFile[],
    settled: EngineReadOptions,
    options: ReadOptions,
  ): Promise<Reading | DisplibReading> {
    const { delays, closed, dates } = settled;
    const now = String(options.now);
    const read = await call("open", { files, ...settled, now, delays: [], closed: [] }, options);
    if ("problem" in read) throw new InputError("A DISPLIB problem cannot be planned again from a moment.");
    const { instance, schedule, isTimetable = false } = read;
    if (!schedule)
      throw new InputError("To plan again takes a result that fits this instance, and tells what has begun.");
    const { objective } = schedule;
    const request = { instance, ...decisionsOf(schedule), objective, now, delays, closed, dates, isTimetable };
    // The search goes on from the old order, whatever made that.
    return { ...read, ...(await call("planAgain", request, options)), settings: { objective }, whatIf: undefined };
  }

  /** `text` is the input if it came as one string, which may need only the core module. */
  async function readFiles(
    given: readonly FeedFile[],
    options: ReadOptions,
    { text, ...manner }: { text: string | null } & Pick<EngineReadOptions, "isTimetable" | "wholeDisplib">,
  ): Promise<Reading | DisplibReading> {
    const { instance: choice, decimal, dueAt, encoding, jobsIn, serials } = options;
    const parts = inMemory(given).then((loaded) => partsOf(loaded, options.hidden));
    const { files, remarks } = await abortable(parts, options.signal);
    const fileName = files.length === 1 ? files[0].name : (options.fileName ?? given.at(0)?.name);
    const columns = Object.entries(options.columns ?? {}).flatMap(([role, places]) =>
      [places].flat().map((at): [string, string] => [role, String(at)]),
    );
    const settled = {
      fileName,
      choice,
      decimal,
      dueAt,
      encoding,
      ...manner,
      columns,
      jobsIn,
      serials,
      ...asText(options),
      ...shopAdjustments(options),
    };
    if (options.now !== undefined) return readAtNow(files, settled, options);
    const isOwn = text !== null && (isLink(text) || OWN_JSON.test(text)) && !adjustsShop(options);
    if (isOwn) return call("openOwn", { text, ...settled }, options);
    const reading = await call("open", { files, ...settled }, options);
    return "problem" in reading ? reading : withRemarks(reading, remarks);
  }

  /** The corridor goes the way of any instance, and so takes adjustments, and a result that is given beside the feed. */
  async function readFeed(given: readonly FeedFile[], options: ReadOptions): Promise<Reading> {
    const { corridors, chosen } = await (await import("./feeds.ts")).feedCorridors(pool, given, options);
    const { instance, format, notices } = corridors[chosen];
    const line = { name: "", content: await call("instanceJson", { instance }, options) };
    const results = given.filter(({ name }) => /\.json$/i.test(name));
    const plain = { ...options, instance: undefined, encoding: undefined };
    const reading = (await readFiles([line, ...results], plain, { text: null, isTimetable: true })) as Reading;
    const choice = corridors.length > 1 && { choice: { names: corridors.map(({ name }) => name), index: chosen } };
    return { ...reading, format, notices: [...notices, ...reading.notices], ...choice };
  }

  async function open(
    input: Parameters<Duetime["read"]>[0],
    options: ReadOptions,
    wholeDisplib: boolean,
  ): Promise<Reading | DisplibReading> {
    const isOne = typeof input === "string" || ArrayBuffer.isView(input);
    const given = isOne ? [{ name: options.fileName ?? "", content: input }] : input;
    if (options.routes?.length || (await isFeed(given))) return readFeed(given, options);
    return readFiles(given, options, { text: typeof input === "string" ? input : null, wholeDisplib });
  }

  const duetime: Duetime = {
    algorithms,
    read: (input, options = {}) => open(input, options, false) as Promise<Reading>,
    open: (input, options = {}) => open(input, options, true),
    async solveDisplib(problem, options = {}) {
      checkSolveOptions(options);
      const algorithm = await algorithmNamed(options.algorithm, options);
      return (await import("./displib.ts")).solveDisplib(pool, platform.device, problem, algorithm, options);
    },
    displibJson: async ({ json }, { events }, options) => call("displibJson", { problem: { json }, events }, options),
    feedRoutes: async (files, options = {}) => (await import("./feeds.ts")).feedRoutes(pool, files, options),
    feedCorridors: async (files, options) =>
      (await (await import("./feeds.ts")).feedCorridors(pool, files, options)).corridors,
    async generate(options) {
      const { kind, jobs, machines, seed, hours, doubleShare } = options;
      checkWhole("number of jobs", jobs, 1);
      checkWhole("number of machines", machines, 1);
      checkWhole("seed", seed, 0);
      return call(
        "generate",
        { kind, jobs, machines, seed, hours, doubleShare, dueFactor: options.dueFactor?.toString() },
        options,
      );
    },
    adjust: async (instance, options) =>
      call("adjust", { instance: await adjustShop(instance, options), ...asText(options) }, options),
    readTimes: (frame, texts, options) =>
      call("readTimes", { ...frameOf(frame), texts, dates: options?.dates, dueAt: options?.dueAt }, options),
    writeTimes: (frame, values, options) => call("writeTimes", { ...frameOf(frame), values }, options),
    async solve(instance, options = {}) {
      checkSolveOptions(options);
      return solve(pool, platform.device, instance, await algorithmNamed(options.algorithm, options), options);
    },
    criticalPath: (instance, schedule, job, options) =>
      call("criticalPath", { instance, ...decisionsOf(schedule), job }, options),
    evaluate: (instance, schedule, options) =>
      call("evaluate", { instance, ...decisionsOf(schedule), objective: options?.objective }, options),
    async move(instance, schedule, options) {
      const { operation, machine, position, objective } = options;
      checkWhole("operation", operation, 0);
      checkWhole("machine", machine, 0);
      checkWhole("position", position, 0);
      return call("move", { instance, ...decisionsOf(schedule), operation, machine, position, objective }, options);
    },
    sequences: (instance, schedule, options) => call("sequences", { instance, ...decisionsOf(schedule) }, options),
    async explain(instance, schedule, job, options) {
      checkWhole("job", job, 0);
      return call("explain", { instance, ...decisionsOf(schedule), job }, options);
    },
    trace: (instance, options) =>
      call("trace", { instance, algorithm: options.algorithm, objective: options.objective }, options),
    async measure(instance, options) {
      const { algorithm, objective, seconds, seed = 1, leastSeconds = 0.01 } = options;
      checkSolveOptions({ seconds, seed });
      checkSolveOptions({ seconds: leastSeconds });
      return call("measure", { instance, algorithm, objective, seconds, seed, leastSeconds }, options);
    },
    traffic: (instance, schedule, options) => call("traffic", { instance, ...decisionsOf(schedule) }, options),
    whatIf(instance, changes, options = {}) {
      const { objective, from } = options;
      const hasTracks =
        instance.line?.stations.some(({ tracks }) => tracks) === true || changes.some(({ kind }) => kind === "tracks");
      return call(
        options.repair ? "repair" : from && hasTracks ? "carryLine" : "whatIf",
        { instance, changes, objective, earlier: from?.changes ?? [], ...(from && decisionsOf(from)) },
        options,
      );
    },
    rankChanges: (instance, schedule, changes, options = {}) =>
      rankChanges(duetime, platform.device, instance, schedule, changes, options),
    rankSecondTracks: (instance, schedule, options = {}) => rankSecondTracks(duetime, instance, schedule, options),
    sheet: (instance, options) =>
      call("sheet", { instance, form: options.form, ...(options.schedule && decisionsOf(options.schedule)) }, options),
    workbook: (instance, options) =>
      call(
        "workbook",
        { instance, form: options.form, ...(options.schedule && decisionsOf(options.schedule)) },
        options,
      ),
    csv: (instance, options) =>
      call("csv", { instance, form: options.form, ...(options.schedule && decisionsOf(options.schedule)) }, options),
    instanceText: (instance, options) => call("instanceText", { instance, form: options.form }, options),
    instanceJson: (instance, options) => call("instanceJson", { instance }, options),
    resultJson: (instance, solution, options) =>
      call("resultJson", { instance, solution, withInstance: options?.withInstance ?? false }, options),
    async link(instance, options = {}) {
      const { base = "", settings = {}, schedule, changes = [] } = options;
      return (
        base.split("#")[0] +
        (await call("fragment", { instance, changes, settings, ...(schedule && decisionsOf(schedule)) }, options))
      );
    },
    close: () => pool.close(),
  };
  return duetime;
}
