"""Runs the default solver and CP-SAT on the same instances and threads, and plots the makespans."""

import math
from pathlib import Path
from statistics import mean

import cpsat
from programs import Programs, argument_parser, read_bounds, read_shop

INSTANCES = "abz9 swv06 ta26 ta46 dmu46 dmu76"
BUDGETS = (0.1, 1.0, 10.0)
COLOURS = {"libjssp": "#0072b2", "CP-SAT": "#d55e00"}

Curve = list[tuple[float, float]]  # Seconds, and mean percent above the best known.


def text(x: float, y: float, words: str, more: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {more}>{words}</text>'


def plot(curves: dict[str, Curve], threads: int) -> str:
    top = 5 * math.ceil(max(excess for curve in curves.values() for _, excess in curve) / 5 + 0.2)

    def x_of(seconds: float) -> float:
        return 100 + 400 * math.log(seconds / BUDGETS[0]) / math.log(BUDGETS[-1] / BUDGETS[0])

    def y_of(excess: float) -> float:
        return 290 - 270 * excess / top

    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="345" '
        'font-family="sans-serif" font-size="13">',
        '<rect width="600" height="345" fill="white"/>',
        text(300, 335, f"Time limit on {threads} threads (s, logarithmic)"),
        text(-155, 20, "Mean % above best known", 'text-anchor="middle" transform="rotate(-90)"'),
    ]
    for level in range(0, top + 1, top // 5):
        parts.append(f'<path d="M60 {y_of(level):.0f}H520" stroke="#ddd"/>')
        parts.append(text(52, y_of(level) + 4, str(level), 'text-anchor="end"'))
    parts += [text(x_of(seconds), 310, f"{seconds:g}") for seconds in BUDGETS]
    for name, curve in curves.items():
        colour = COLOURS[name]
        points = [(x_of(seconds), y_of(excess), excess) for seconds, excess in curve]
        line = " ".join(f"{x:.0f},{y:.0f}" for x, y, _ in points)
        parts.append(f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="2"/>')
        for x, y, excess in points:
            parts.append(f'<circle cx="{x:.0f}" cy="{y:.0f}" r="4" fill="{colour}"/>')
            parts.append(text(x + 14, y - 10, f"{excess:.1f}"))
        parts += [text(x + 30, y + 4, name, f'fill="{colour}"') for x, y, _ in points[-1:]]
    return "\n".join([*parts, "</svg>\n"])


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("bounds", type=Path)
    parser.add_argument("--instances", nargs="+", default=INSTANCES.split())
    parser.add_argument("--seconds", nargs="+", type=float, default=BUDGETS)
    parser.add_argument("--no-lp", action="store_true", help="run CP-SAT only without its LP")
    arguments = parser.parse_args()
    programs = Programs(arguments)
    bounds = read_bounds(arguments.bounds)
    names = arguments.instances
    paths = {path.stem: path for path in arguments.folder.iterdir()}
    columns = [(solver, seconds) for seconds in arguments.seconds for solver in COLOURS]
    excesses: dict[tuple[str, float], list[float]] = {column: [] for column in columns}

    print("| Instance | Best known |", " | ".join(f"{who} {s:g} s" for who, s in columns), "|")
    print("|---" * (2 + len(columns)) + "|")
    for name in names:
        path, known = paths[name], bounds[name]
        cells = []
        for solver, seconds in columns:
            makespan: int | None
            if solver == "libjssp":
                makespan = int(programs.solve(path, seconds, target=known.optimum)["makespan"])
            elif arguments.no_lp:
                makespan = cpsat.solve(read_shop(path), seconds, arguments.threads, no_lp=True).best
            else:
                makespan = cpsat.better_setting(read_shop(path), seconds, arguments.threads)
            cells.append("none" if makespan is None else str(makespan))
            excesses[solver, seconds] += [] if makespan is None else [known.excess(makespan)]
        print(f"| {name} | {known.best_known} |", " | ".join(cells), "|", flush=True)

    means = {column: mean(found) for column, found in excesses.items() if len(found) == len(names)}
    cells = [f"{means[column]:.2f}" if column in means else "" for column in columns]
    print("| Mean % above | |", " | ".join(cells), "|")
    if tuple(arguments.seconds) != BUDGETS:
        return  # The plot's axis is made for those.
    curves = {who: [(s, means[who, s]) for s in BUDGETS if (who, s) in means] for who in COLOURS}
    figure = programs.results / "quality-time.svg"
    figure.write_text(plot(curves, arguments.threads))
    print(f"\nThe plot is in {figure}")


if __name__ == "__main__":
    main()
