"""The usual interval model of a job shop for OR-Tools CP-SAT, with its default settings."""

from collections import defaultdict
from typing import Any

from ortools.sat.python import cp_model
from programs import Route

Terms = list[tuple[int, int]]  # Each job's due date and weight.


def add_shop(model: Any, jobs: list[Route], horizon: int) -> list[Any]:
    """Returns each job's completion time."""
    by_machine = defaultdict(list)
    completions = []
    for route in jobs:
        end: Any = 0
        for machine, duration in route:
            start = model.new_int_var(0, horizon, "")
            model.add(start >= end)
            by_machine[machine].append(model.new_fixed_size_interval_var(start, duration, ""))
            end = start + duration
        completions.append(end)
    for intervals in by_machine.values():
        model.add_no_overlap(intervals)
    return completions


def solve(
    jobs: list[Route], seconds: float, threads: int, terms: Terms | None = None
) -> int | None:
    """The best makespan found, or with terms the weighted tardiness; None if nothing was found."""
    model = cp_model.CpModel()
    horizon = sum(duration for route in jobs for _, duration in route)
    completions = add_shop(model, jobs, horizon)
    if terms is None:
        makespan = model.new_int_var(0, horizon, "")
        model.add_max_equality(makespan, completions)
        model.minimize(makespan)
    else:
        costs = []
        for completion, (due_date, weight) in zip(completions, terms, strict=True):
            tardiness = model.new_int_var(0, horizon, "")
            model.add_max_equality(tardiness, [completion - due_date, 0])
            costs.append(weight * tardiness)
        model.minimize(sum(costs))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = threads
    found = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return round(solver.objective_value) if found else None
