import type { AlgorithmInfo } from "../api/index.ts";
import { DEFAULT_DUE_FACTORS, DEFAULT_SETUP, textsOf } from "../output/experiment/setup.ts";
import { DEFAULT_PORT } from "./commands/serve.ts";
import type { Objective } from "../api/types.ts";
import { OBJECTIVE_NAMES, OBJECTIVES } from "../output/wording/objectives.ts";
import { capitalised } from "../output/wording/phrases.ts";

function meaningOf(objective: Objective): string {
  const { shop } = OBJECTIVES[objective];
  return `${capitalised((shop.weighted ?? shop).meaning)}.`;
}

export function helpText(algorithms: readonly AlgorithmInfo[]): string {
  const width = Math.max(...algorithms.map(({ name }) => name.length));
  const entry = (name: string, text: string): string => `  ${name.padEnd(width)}  ${text}`;
  const experiment = textsOf(DEFAULT_SETUP);
  return `Duetime schedules job shops and single-track railways for the least total tardiness.

Usage:
  duetime solve INPUT [options]     finds a schedule
  duetime convert INPUT [options]   prints the instance as JSON, or writes it in another format
  duetime link INPUT [options]      prints a link that opens the instance in the page
  duetime serve [--port N]          serves the page on 127.0.0.1 (port ${DEFAULT_PORT}, or any free one if that is taken)
  duetime generate shop|line|timetable --jobs N --machines M [options]
                                    prints a random instance as JSON
  duetime experiment [options]      tests the SRT paper's claims on random instances, and prints the runs as CSV

INPUT is a file, a link, or - for standard input. Formats are recognised by content. LEKIN's .job is read
with the .mch of the same name beside it, and its .seq with both.

Options of solve, convert and link:
  --due-factor F      gives each job without a due date: release + floor(F x its total duration)
  --instance NAME     picks one instance of the file, by name or by number from 1
  --route ID          a route of a GTFS feed, which is a zip or a folder; may be repeated. Without it, lists the routes
  --date YYYY-MM-DD   the feed's service day. Where the routes branch, --instance picks the corridor
  --delay JOB=TIME    adds to a job's release date and leaves its due date; may be repeated
  --headway TIME      sets the headway of every machine; both count minutes for a timetable
  --hours HOURS       working hours for each machine that has none, such as "Mon-Fri 08:00-16:00"
  --closed M=FROM..TO closes a machine, work centre or section; may be repeated. FROM and TO are numbers in
                      the instance's unit, or clock times or dates where it has a clock
  --result FILE       a saved result of this instance, whose schedule is taken up
  --now TIME          plans again from that result: what starts before TIME has begun and stays, and --delay
                      and --closed apply to the rest. TIME is written like FROM

Options that settle an ambiguous file:
  --column ROLE=NAME  the column, by heading or number from 1, that holds job, machine, duration, due, ...
                      ROLE may be unused, and NAME may be none, or SHEET::NAME
  --jobs-in rows|columns  which way round a table has its jobs or trains
  --serials dates|times   what due dates such as 46101 are
  --hidden read|skip  the rows that a workbook hides
  --dates dmy|mdy     whether 03/04/2026 has the day or the month first
  --decimal MARK      point or comma, for 1,234 and 1.234
  --unit UNIT         second, minute, hour or day, for plain numbers beside dates
  --start DATE        the date of time 0; the default is the first release date
  --due-at start|end  the moment meant by a due date that has no time; the default is start
  --encoding NAME     such as windows-1250, for text that is not Unicode

Options of solve and link:
  --algorithm NAME    see below; the default is ${algorithms[0].name}
  --objective NAME    see below; the default is tardiness if any job has a due date, and otherwise makespan
  --seconds S         time limit
  --seed N            seed of the search; the default is 1

Options of solve:
  --iterations N      limit for each worker, in place of the default time limit; makes a run repeatable
  --workers N         parallel searches; the default is one for each core, up to 16, and fewer for a huge instance
  --ignore-tracks     solves as if stations held any number of trains, and says whether the plan can run
  --json              prints the result as JSON, and nothing else, on standard output

Options of solve, convert and generate:
  -o, --output FILE   writes a file, whole or not at all, in the format of its ending:
                        solve              .csv .xlsx .json .svg
                        convert, generate  .csv .xlsx .json .txt (the typed form)
                        for a railway      .html (the timetable to print)
  --format NAME       one of these endings; standard, for an instance as benchmark text; work-lists, as HTML, CSV or
                      XLSX; or timetable or printed-timetable, for a railway. Without --output, it is printed

Options of solve for a DISPLIB problem, which optimize and exact take whole:
  --format displib    prints the solution in DISPLIB's form, as --json does; --output writes it to a file
  --result FILE       a solution in that form, which is checked and from which the search goes on

Options of solve for an SVG chart:
  --view NAME         machine or job for a Gantt chart; line or wished for the time-distance diagram after or before
  --theme NAME        light or dark; the default is light
  --no-title          leaves out the title and the total

Options of link:
  --base URL          the page's address; the default is that of duetime serve

Options of generate and experiment:
  --seed S            seed of the instance, or of an experiment's first one; the default is 1
  --due-factor F      tightness of due dates; the default is ${DEFAULT_DUE_FACTORS.shop} for a shop and ${DEFAULT_DUE_FACTORS.line} for a line

Options of experiment:
  --jobs N,N          numbers of jobs; the default is ${experiment.jobs}
  --machines M,M      numbers of machines; the default is ${experiment.machines}
  --instances K       instances of each size; the default is ${experiment.instances}
  --algorithms A,B    the default is ${experiment.algorithms}
  --kind shop|line    the default is ${experiment.kind}
  --seconds S         time limit of one run; the default is each algorithm's own

  --help, --version

Objectives:
${OBJECTIVE_NAMES.map((name) => entry(name, meaningOf(name))).join("\n")}

Algorithms:
${algorithms.map(({ name, summary }) => entry(name, summary)).join("\n")}

Exit status: 0 for success, 1 for input that was refused, 2 for wrong usage.
`;
}
