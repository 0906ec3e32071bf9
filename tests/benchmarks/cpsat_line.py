"""CP-SAT's model of a line with station tracks and closures, for cpsat.py. Every section needs a headway.

With headways, the trains that leave a station at one instant can all go first, then those that run through, and last
those that stay. On a doubled time axis, that makes a station an ordinary cumulative resource.
"""

from collections import defaultdict
from collections.abc import Callable

from ortools.sat.python import cp_model

Run = tuple[int, int]
Place = tuple[str, str]


def stations_of(line: dict, job: dict) -> list[dict]:
    at = [station["name"] for station in line["stations"]].index(job["from"])
    stations = [line["stations"][at]]
    for operation in job["operations"]:
        goes_on = at < len(line["sections"]) and operation["machine"] in line["sections"][at]["machines"]
        at += 1 if goes_on else -1
        stations.append(line["stations"][at])
    return stations


def runs_from(job: dict, departure: int) -> list[Run]:
    runs: list[Run] = []
    for operation in job["operations"]:
        ready = runs[-1][1] if runs else job.get("release", 0)
        start = max(departure, ready + operation.get("dwell", 0), operation.get("release", 0))
        runs.append((start, start + operation["duration"]))
    return runs


def unhindered_runs(instance: dict) -> list[list[Run]]:
    """A hint, without which CP-SAT often finds no plan: each train waits in the yard until it can run through."""
    machines = {machine["name"]: machine for machine in instance["machines"]}
    taken: dict[Place, list[Run]] = defaultdict(list)
    for name, machine in machines.items():
        taken["section", name] = [tuple(stretch) for stretch in machine.get("closed", [])]

    def claims(job: dict, runs: list[Run]) -> list[tuple[Place, Run, int]]:
        names = [operation["machine"] for operation in job["operations"]]
        stays = zip([runs[0][0]] + [end for _, end in runs], [start for start, _ in runs] + [runs[-1][1]])
        return [(("section", name), (start, end + machines[name]["headway"]), 1) for name, (start, end) in zip(names, runs)] + [
            (("station", station["name"]), (arrival, departure + 1), station.get("tracks", len(instance["jobs"])))
            for station, (arrival, departure) in zip(stations_of(instance["line"], job), stays)
        ]

    def has_room(place: Place, span: Run, tracks: int) -> bool:
        return sum(start < span[1] and span[0] < end for start, end in taken[place]) < tracks

    plan: dict[int, list[Run]] = {}
    for index, job in sorted(enumerate(instance["jobs"]), key=lambda pair: pair[1].get("release", 0)):
        plan[index] = runs_from(job, 0)
        while not all(has_room(*claim) for claim in claims(job, plan[index])):
            plan[index] = runs_from(job, plan[index][0][0] + 1)
        for place, span, _ in claims(job, plan[index]):
            taken[place].append(span)
    return [plan[index] for index in sorted(plan)]


def build_line_model(
    instance: dict, cost_of: Callable[[cp_model.CpModel, dict, cp_model.IntVar, int, int], cp_model.LinearExpr]
) -> tuple[cp_model.CpModel, list[list[dict[str, cp_model.IntVar]]], list[cp_model.LinearExpr], int]:
    machines = {machine["name"]: machine for machine in instance["machines"]}
    hints = unhindered_runs(instance)
    horizon = 2 * max(runs[-1][1] for runs in hints)
    model = cp_model.CpModel()

    def variable(least: int, most: int, hint: int) -> cp_model.IntVar:
        result = model.new_int_var(least, most, "")
        model.add_hint(result, hint)
        return result

    sections, stays, times, costs = defaultdict(list), defaultdict(list), [], []
    for job, runs in zip(instance["jobs"], hints):
        times.append([])
        end = job.get("release", 0)
        for operation, (hinted_start, hinted_end) in zip(job["operations"], runs):
            start = variable(operation.get("release", 0), horizon, hinted_start)
            model.add(start >= end + operation.get("dwell", 0))
            end = variable(0, horizon, hinted_end)
            length = variable(operation["duration"], horizon, operation["duration"])
            machine = machines[operation["machine"]]
            sections[machine["name"]].append(model.new_interval_var(start, length + machine["headway"], end + machine["headway"], ""))
            for shut, reopened in machine.get("closed", []):
                is_before = variable(0, 1, int(hinted_end <= shut))
                model.add(end <= shut).only_enforce_if(is_before)
                model.add(start >= reopened).only_enforce_if(~is_before)
            times[-1].append({"start": start, "end": end})
        arrivals = [(times[-1][0]["start"], runs[0][0])] + [(run["end"], hint[1]) for run, hint in zip(times[-1], runs)]
        departures = [(run["start"], hint[0]) for run, hint in zip(times[-1], runs)] + [arrivals[-1]]
        for station, (arrival, came), (departure, left) in zip(stations_of(instance["line"], job), arrivals, departures):
            if "tracks" not in station:
                continue
            runs_through = variable(0, 1, 1)
            first, last = variable(0, 2 * horizon + 1, 2 * came), variable(0, 2 * horizon + 1, 2 * left + 1)
            model.add(first == 2 * arrival + 1 - runs_through)
            model.add(last == 2 * departure + runs_through)
            length = variable(1, 2 * horizon + 1, 2 * (left - came) + 1)
            stays[station["name"], station["tracks"]].append(model.new_interval_var(first, length, last, ""))
        costs.append(cost_of(model, job, end, runs[-1][1], horizon))
    for intervals in sections.values():
        model.add_no_overlap(intervals)
    for (_, tracks), intervals in stays.items():
        model.add_cumulative(intervals, [1] * len(intervals), tracks)
    return model, times, costs, horizon
