"""Native CP-SAT as a peer: cpsat.py WORKERS OBJECTIVE SECONDS INSTANCE.json prints one line of JSON.

Times and weights must be whole numbers.
"""

import json
import sys
from collections import defaultdict

from cpsat_line import build_line_model
from ortools.sat.python import cp_model


def first_come_starts(jobs: list[dict], headways: dict[str, int]) -> list[list[int]]:
    """A hint, without which CP-SAT often has no schedule at all for a large instance."""
    starts: list[list[int]] = [[] for _ in jobs]
    ends = {index: job.get("release", 0) for index, job in enumerate(jobs)}
    free: dict[str, int] = defaultdict(int)

    def ready(index: int) -> int:
        operation = jobs[index]["operations"][len(starts[index])]
        return max(ends[index] + operation.get("dwell", 0), operation.get("release", 0))

    while ends:
        index = min(ends, key=ready)
        operation = jobs[index]["operations"][len(starts[index])]
        starts[index].append(max(ready(index), free[operation["machine"]]))
        ends[index] = starts[index][-1] + operation["duration"]
        free[operation["machine"]] = ends[index] + headways[operation["machine"]]
        if len(starts[index]) == len(jobs[index]["operations"]):
            del ends[index]
    return starts


def job_cost(
    model: cp_model.CpModel, objective: str, job: dict, end: cp_model.LinearExpr, hinted_end: int, horizon: int
) -> cp_model.LinearExpr:
    if objective == "makespan":
        return end
    if objective == "completion-time":
        return job["weight"] * end
    if objective == "max-lateness":
        return end - job["due"]
    if objective == "late-jobs":
        is_late = model.new_bool_var("")
        model.add(end <= job["due"]).only_enforce_if(~is_late)
        model.add_hint(is_late, hinted_end > job["due"])
        return job["weight"] * is_late
    tardiness = model.new_int_var(0, max(0, horizon - job["due"]), "")
    model.add(tardiness >= end - job["due"])
    model.add_hint(tardiness, max(0, hinted_end - job["due"]))
    return job["weight"] * tardiness


def minimise(
    model: cp_model.CpModel, objective: str, jobs: list[dict], costs: list[cp_model.LinearExpr], horizon: int
) -> None:
    if objective in ("makespan", "max-lateness"):
        reach = horizon + max(abs(job.get("due", 0)) for job in jobs)
        largest = model.new_int_var(-reach, reach, "")
        model.add_max_equality(largest, costs)
        costs = [largest]
    model.minimize(sum(costs))


def build_model(instance: dict, objective: str) -> tuple[cp_model.CpModel, list[list[dict[str, cp_model.IntVar]]]]:
    jobs = instance["jobs"]
    if any("tracks" in station for station in instance.get("line", {}).get("stations", [])):
        model, times, costs, horizon = build_line_model(instance, lambda model, *rest: job_cost(model, objective, *rest))
        minimise(model, objective, jobs, costs, horizon)
        return model, times
    headways = {machine["name"]: machine.get("headway", 0) for machine in instance["machines"]}
    operations = [operation for job in jobs for operation in job["operations"]]
    horizon = max(item.get("release", 0) for item in jobs + operations)
    horizon += sum(op["duration"] + op.get("dwell", 0) + headways[op["machine"]] for op in operations)
    model = cp_model.CpModel()
    intervals = defaultdict(list)
    starts, costs = [], []
    for job, hints in zip(jobs, first_come_starts(jobs, headways)):
        starts.append([])
        end = job.get("release", 0)
        for operation, hint in zip(job["operations"], hints):
            start = model.new_int_var(operation.get("release", 0), horizon, "")
            model.add(start >= end + operation.get("dwell", 0))
            model.add_hint(start, hint)
            length = operation["duration"] + headways[operation["machine"]]
            intervals[operation["machine"]].append(model.new_fixed_size_interval_var(start, length, ""))
            starts[-1].append(start)
            end = start + operation["duration"]
        if "due" in job or objective in ("makespan", "completion-time"):
            costs.append(job_cost(model, objective, job, end, hints[-1] + job["operations"][-1]["duration"], horizon))
    for on_machine in intervals.values():
        model.add_no_overlap(on_machine)
    minimise(model, objective, jobs, costs, horizon)
    return model, [[{"start": start} for start in job] for job in starts]


def main(workers: str, objective: str, seconds: str, path: str) -> None:
    with open(path, encoding="utf-8") as file:
        model, times = build_model(json.load(file), objective)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(seconds)
    solver.parameters.num_workers = int(workers)
    status = solver.solve(model)
    report = {"value": None, "optimal": status == cp_model.OPTIMAL, "seconds": solver.wall_time}
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        report["jobs"] = [
            {"operations": [{key: solver.value(time) for key, time in operation.items()} for operation in job]}
            for job in times
        ]
    print(json.dumps(report))


if __name__ == "__main__":
    main(*sys.argv[1:])
