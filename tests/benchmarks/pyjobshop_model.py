"""PyJobShop as a peer: pyjobshop_model.py WORKERS OBJECTIVE SECONDS INSTANCE.json prints one line of JSON.

It covers choices of machines and setups, in whole numbers. Building the model does not count against the time.
"""

import json
import sys
from collections import defaultdict
from itertools import permutations

from pyjobshop import Model, SolveStatus

OBJECTIVES = {
    "tardiness": "weight_total_tardiness",
    "makespan": "weight_makespan",
    "late-jobs": "weight_tardy_jobs",
    "completion-time": "weight_total_flow_time",
}


def options_of(operation: dict) -> list[dict]:
    return operation.get("options", [operation])


def has_gaps(machine: dict) -> bool:
    return any(machine.get(field) for field in ("setup", "setups", "headway"))


class Shop:
    def __init__(self, instance: dict, objective: str) -> None:
        self.jobs = instance["jobs"]
        self.machines = {machine["name"]: machine for machine in instance["machines"]}
        self.operations = [operation for job in self.jobs for operation in job["operations"]]
        self.model = Model()
        self.groups = defaultdict(list)
        for name, machine in self.machines.items():
            if "group" in machine:
                self.groups[machine["group"]].append(name)
        self.pools = self.find_pools()
        self.resources = {name: self.model.add_renewable(len(pool), name=name) for name, pool in self.pools.items()}
        for name, machine in self.machines.items():
            if machine.get("group") not in self.pools:
                self.resources[name] = self.model.add_machine(name=name)
        self.candidates = defaultdict(list)
        horizon = self.horizon()
        for job in self.jobs:
            self.add_job(job, horizon)
        for name, machine in self.machines.items():
            if has_gaps(machine):
                self.add_setups(machine, self.candidates[name])
        self.model.set_objective(**{OBJECTIVES[objective]: 1})

    def find_pools(self) -> dict[str, list[str]]:
        """Work centres of interchangeable machines. As one resource with a capacity they spare the solver a symmetry."""
        named = {option["machine"] for operation in self.operations for option in options_of(operation)}
        return {
            group: members
            for group, members in self.groups.items()
            if not any(name in named or has_gaps(self.machines[name]) for name in members)
        }

    def horizon(self) -> int:
        longest_gap = max(
            machine.get("headway", 0) + max([machine.get("setup", 0)] + [p["time"] for p in machine.get("setups", [])])
            for machine in self.machines.values()
        )
        return max(item.get("release", 0) for item in self.jobs + self.operations) + sum(
            max(option["duration"] for option in options_of(operation)) + operation.get("dwell", 0) + longest_gap
            for operation in self.operations
        )

    def add_job(self, job: dict, horizon: int) -> None:
        release = job.get("release", 0)
        added = self.model.add_job(weight=job.get("weight", 1), release_date=release, due_date=job.get("due", horizon))
        before = None
        for operation in job["operations"]:
            dwell = operation.get("dwell", 0)
            earliest = max(operation.get("release", 0), release + dwell)
            task = self.model.add_task(added, earliest_start=earliest, latest_end=horizon)
            if before is not None:
                self.model.add_end_before_start(before, task, dwell)
            before = task
            for option in options_of(operation):
                target = option["machine"]
                if target in self.pools:
                    self.model.add_mode(task, self.resources[target], option["duration"], demands=1)
                    continue
                for name in self.groups.get(target, [target]):
                    self.model.add_mode(task, self.resources[name], option["duration"])
                    self.candidates[name].append((task, operation.get("family", job.get("family", job["name"]))))

    def add_setups(self, machine: dict, candidates: list[tuple]) -> None:
        resource = self.resources[machine["name"]]
        pairs = {(pair["from"], pair["to"]): pair["time"] for pair in machine.get("setups", [])}

        def setup(old: str, new: str) -> int:
            return pairs.get((old, new), 0 if old == new else machine.get("setup", 0))

        for (first, old), (second, new) in permutations(candidates, 2):
            self.model.add_setup_time(resource, first, second, machine.get("headway", 0) + setup(old, new))
        if "family" in machine:
            # PyJobShop knows no first setup, so a task without length at time 0 stands for the machine's state.
            initial = self.model.add_task(latest_start=0)
            self.model.add_mode(initial, resource, 0)
            for task, new in candidates:
                self.model.add_setup_time(resource, initial, task, setup(machine["family"], new))

    def planned_jobs(self, tasks: list) -> list[dict]:
        """In a pool, each operation takes the machine that has been free for longest."""
        planned: list[dict] = [{} for _ in self.operations]
        free: dict[str, int] = defaultdict(int)
        for index in sorted(range(len(planned)), key=lambda at: (tasks[at].start, tasks[at].end)):
            resource = self.model.resources[tasks[index].resources[0]].name
            machine = min(self.pools.get(resource, [resource]), key=lambda name: free[name])
            free[machine] = tasks[index].end
            planned[index] = {"machine": machine, "start": tasks[index].start}
        in_order = iter(planned)
        return [{"operations": [next(in_order) for _ in job["operations"]]} for job in self.jobs]


def main(workers: str, objective: str, seconds: str, path: str) -> None:
    with open(path, encoding="utf-8") as file:
        instance = json.load(file)
    fields = {field for machine in instance["machines"] for field in machine} | set(instance)
    lacking = fields & {"hours", "closed", "attached", "now", "line"} | {objective} - set(OBJECTIVES)
    if lacking:
        sys.exit(f"This model for PyJobShop does not cover: {', '.join(sorted(lacking))}.")
    shop = Shop(instance, objective)
    result = shop.model.solve(time_limit=float(seconds), num_workers=int(workers), display=False)
    report = {"value": None, "optimal": result.status == SolveStatus.OPTIMAL, "seconds": result.runtime}
    if result.status in (SolveStatus.OPTIMAL, SolveStatus.FEASIBLE):
        report["jobs"] = shop.planned_jobs(result.best.tasks)
    print(json.dumps(report))


if __name__ == "__main__":
    main(*sys.argv[1:])
