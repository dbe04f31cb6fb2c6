"""Runs the default solver on a folder of instances, and prints how far it is from the best known.

Each schedule is validated. A run ends early if it reaches a makespan that the bounds file proves
optimal, which saves time and changes no makespan. With --whole-runs it goes on raising its bound.
"""

import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from programs import Bounds, Programs, argument_parser, read_bounds


@dataclass(frozen=True)
class Result:
    makespan: int
    lower_bound: int
    bounds: Bounds


def family(name: str) -> str:
    return re.split(r"[^A-Za-z]", name)[0]


def in_group(name: str, bounds: Bounds, group: str) -> bool:
    """A group is families (ta), ranges (ta11-50), names and the bounds file's groups, by commas."""
    for part in group.split(","):
        span = re.fullmatch(r"([A-Za-z]+)(\d+)-(\d+)", part)
        number = re.fullmatch(r"([A-Za-z]+)(\d+)", name)
        if span and number and span[1] == number[1]:
            if int(span[2]) <= int(number[2]) <= int(span[3]):
                return True
        elif part in (name, family(name), bounds.group):
            return True
    return False


def peer_cell(results: list[Result], peer: str) -> str:
    found = [(r, value) for r in results if (value := r.bounds.peers[peer]) is not None]
    lost = sum(result.makespan > value for result, value in found)
    excess = f"{mean(r.bounds.excess(value) for r, value in found):.2f}" if found else "-"
    return f"{excess} ({len(results) - lost})"


def print_row(title: str, results: list[Result]) -> None:
    excess = mean(result.bounds.excess(result.makespan) for result in results)
    best = sum(result.makespan <= result.bounds.best_known for result in results)
    peers = [peer_cell(results, peer) for peer in results[0].bounds.peers]
    below = mean(result.bounds.shortfall(result.lower_bound) for result in results)
    cells = [title, str(len(results)), f"{excess:.2f}", str(best), f"{below:.2f}", *peers]
    print("|", " | ".join(cells), "|")


def print_table(title: str, results: dict[str, Result], groups: list[str]) -> None:
    peers = list(next(iter(results.values())).bounds.peers)
    print(f"\n{title}: mean percent above the best known. In brackets: where we are no worse.\n")
    print(
        "|", " | ".join(["Group", "Count", "libjssp", "At best known", "Bound below", *peers]), "|"
    )
    print("|---" * (5 + len(peers)) + "|")
    for group in groups:
        if members := [r for name, r in results.items() if in_group(name, r.bounds, group)]:
            print_row(group, members)
    print_row("All", list(results.values()))


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("bounds", type=Path, help="a CSV: instance, lower_bound, best_known")
    parser.add_argument("groups", nargs="*", help="such as abz,yn or ta11-50; default: each family")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--whole-runs", action="store_true", help="go on at a known optimum")
    parser.add_argument("--no-proving", action="store_true", help="spend no time on the bound")
    parser.add_argument("--tuned", nargs="*", default=[], help="instances to report apart")
    arguments = parser.parse_intermixed_args()
    programs = Programs(arguments)
    bounds = read_bounds(arguments.bounds)
    paths = [path for path in sorted(arguments.folder.iterdir()) if path.stem in bounds]
    groups = arguments.groups or sorted({bounds[p.stem].group or family(p.stem) for p in paths})

    results: dict[str, Result] = {}
    for path in paths:
        if not any(in_group(path.stem, bounds[path.stem], group) for group in groups):
            continue
        known = bounds[path.stem]
        target = None if arguments.whole_runs else known.optimum
        options = ["--no-proving"] if arguments.no_proving else []
        report = programs.solve(path, arguments.seconds, *options, target=target)
        makespan = int(report["makespan"])
        bound = known.checked_bound(path, int(report["lower_bound"]))
        results[path.stem] = Result(makespan, bound, known)
        figures = f"{makespan:9} {known.excess(makespan):6.2f}% {report['seconds']:>8} s"
        figures += f"  bound {bound}"
        print(f"{path.stem:24}{figures}", flush=True)
        if makespan < known.best_known:
            kept = shutil.copy(programs.schedule, programs.results / f"{path.stem}-{makespan}.csv")
            print(f"  beats the best known {known.best_known}; the schedule is in {kept}")
    if not results:
        sys.exit(f"no instance in {arguments.folder} is in both the bounds file and a group")
    print_table("All instances", results, groups)
    tuned = {name: result for name, result in results.items() if name in arguments.tuned}
    others = {name: result for name, result in results.items() if name not in tuned}
    if tuned and others:
        print_table("Used for tuning", tuned, groups)
        print_table("Not used for tuning", others, groups)


if __name__ == "__main__":
    main()
