"""Runs the default solver and CP-SAT on total weighted tardiness.

Each job is due at 1.3 x its work. The first fifth of the jobs weigh 4, the last fifth 1, others 2.
"""

from pathlib import Path

import cpsat
from programs import Programs, Route, argument_parser, read_pairs

INSTANCES = "ft10 la26 ta01 ta31"


def terms_of(jobs: list[Route]) -> cpsat.Terms:
    fifth = len(jobs) // 5
    weights = [4] * fifth + [2] * (len(jobs) - 2 * fifth) + [1] * fifth
    due_dates = [13 * sum(duration for _, duration in route) // 10 for route in jobs]
    return list(zip(due_dates, weights, strict=True))


def write_orders(path: Path, jobs: list[Route], terms: cpsat.Terms) -> None:
    rows = [
        f"{job},{machine},{duration},{terms[job][0]},{terms[job][1]}\n"
        for job, route in enumerate(jobs)
        for machine, duration in route
    ]
    path.write_text("job,machine,duration,due_date,weight\n" + "".join(rows))


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--seconds", type=float, default=10)
    arguments = parser.parse_args()
    programs = Programs(arguments)
    names = INSTANCES.split()
    ahead_or_equal = 0
    print("| Instance | Size | libjssp | CP-SAT |\n|---|---|---|---|")
    for name in names:
        jobs = read_pairs(arguments.folder / f"{name}.txt")
        terms = terms_of(jobs)
        orders = programs.results / f"{name}-due.csv"
        write_orders(orders, jobs, terms)
        report = programs.solve(orders, arguments.seconds, "--objective", "tardiness")
        ours = int(report["weighted_tardiness"])
        shop = [[[operation] for operation in route] for route in jobs]
        theirs = cpsat.better_setting(shop, arguments.seconds, arguments.threads, terms)
        ahead_or_equal += theirs is None or ours <= theirs
        print(f"| {name} | {len(jobs)}x{len(jobs[0])} | {ours} | {theirs} |", flush=True)
    print(f"\nAhead or equal on {ahead_or_equal} of {len(names)}")


if __name__ == "__main__":
    main()
