"""Times StabLab beside its baselines, taking turns so that both meet the same machine. Prints Markdown."""

import argparse
import json
import re
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import families

ROUNDS = 5


def timed(*command: object) -> tuple[float, str]:
    start = time.perf_counter()
    out = subprocess.run([str(word) for word in command], check=True, capture_output=True).stdout
    return time.perf_counter() - start, out.decode()


def highs(mps: Path) -> list[tuple[float, float]]:
    """Seconds and value by simplex and by interior point, without the time to read. Empty without SciPy."""
    try:
        from scipy.optimize import linprog
        from scipy.sparse import csr_matrix
    except ImportError:
        return []
    costs, rows, columns = [], [], []
    for line in mps.read_text().split("\nCOLUMNS\n")[1].split("\nRHS\n")[0].splitlines():
        _, row, value = line.split()
        if row == "cost":
            costs.append(float(value))
        else:
            rows.append(int(row[1:]) - 1)
            columns.append(len(costs) - 1)
    matrix = csr_matrix(([-1.0] * len(rows), (rows, columns)), shape=(max(rows) + 1, len(costs)))
    results = []
    for method in ("highs-ds", "highs-ipm"):
        start = time.perf_counter()
        value = linprog(costs, A_ub=matrix, b_ub=[-1.0] * matrix.shape[0], method=method).fun
        results.append((time.perf_counter() - start, value))
    return results


def table(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


class Bench:
    def __init__(self, programs: Path, folder: Path) -> None:
        self.cli = programs / "stablab-cli"
        self.frames = programs / "stablab-frame-bench"
        self.folder = folder

    def plain_lp(self, instance: Path) -> Path:
        timed(self.cli, "export", instance, "-o", self.folder / "plain.mps")
        return self.folder / "plain.mps"

    def against_solvers(self, instance: Path) -> float:
        mps = self.plain_lp(instance)
        turns = [(timed(self.cli, "solve", instance, "--json"), timed("clp", mps, "-solve")) for _ in range(ROUNDS)]
        own, clp = (statistics.median(turn[side][0] for turn in turns) for side in (0, 1))
        lp = json.loads(turns[0][0][1])["lp"]
        others = highs(mps)
        values = [float(re.search(r"Optimal objective (\S+)", turns[0][1][1])[1]), *(value for _, value in others)]
        if not lp["optimal"] or any(abs(value - lp["value"]) > 1e-6 * value for value in values):
            raise SystemExit(f"{instance.name}: the LP value is {lp['value']}, but the baselines have {values}")
        ahead = f"{min(others)[0] / own:.1f}×" if others else "not installed"
        row(instance.stem, f"{lp['value']:.6f}", f"{own:.3f} s", f"{clp / own:.1f}×", ahead)
        return clp / own

    def solve(self, more: list[Path]) -> None:
        table("All of `solve`", "Instance", "LP", "StabLab", "Faster than `clp`", "Faster than HiGHS")
        ratios = [self.against_solvers(families.write(name, 2000, self.folder)) for name in families.NAMES]
        row("geometric mean", "", "", f"{statistics.geometric_mean(ratios):.1f}×", "")
        for instance in more:
            self.against_solvers(instance)

    def within_one_percent(self, instance: Path) -> tuple[float, float]:
        """Seconds and megabytes."""
        usage = self.folder / "usage"
        seconds, out = timed("time", "-f", "%M", "-o", usage, self.cli, "solve", instance, "--gap", "0.01", "--json")
        lp = json.loads(out)["lp"]
        if lp["value"] > 1.0100001 * lp["lower_bound"]:
            raise SystemExit(f"{instance.name}: the gap was not reached")
        return seconds, int(usage.read_text()) / 1024

    def scale(self) -> None:
        table("`solve --gap 0.01`", "100,000 shapes", "StabLab", "Share of `clp` on 2,000 dense squares",
              "Time over 10,000", "Memory", "Memory over 10,000")
        mps = self.plain_lp(families.write("dense-squares", 2000, self.folder))
        for name in families.NAMES:
            small, large = (self.within_one_percent(families.write(name, n, self.folder)) for n in (10_000, 100_000))
            clp = timed("clp", mps, "-solve")[0]
            row(name, f"{large[0]:.2f} s", f"{large[0] / clp:.2f}", f"{large[0] / small[0]:.0f}×",
                f"{large[1]:.0f} MB", f"{large[1] / small[1]:.1f}×")

    def window(self) -> None:
        table("The window, as a multiple of a bare repaint", "Family", "Drag among 200", "Slider at 10,000", "Pan", "Zoom",
              "First answer at 100,000", "Longest wait for input")
        for name in families.NAMES:
            times = {}
            for work, count in (("drag", 200), ("view", 10_000), ("open", 100_000)):
                for line in timed(self.frames, work, families.write(name, count, self.folder))[1].splitlines():
                    what, own, bare = line.split()
                    times[what] = float(own), float(own) / float(bare)
            row(name, f"{times['drag'][1]:.1f} ({times['drag'][0]:.0f} ms)",
                *(f"{times[what][1]:.2f}" for what in ("slider", "pan", "zoom")),
                f"{times['first-answer'][0] / 1000:.1f} s", f"{times['longest-wait'][0]:.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path)
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--only", choices=("solve", "scale", "window"))
    arguments = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.programs, Path(folder))
        for name, part in (("solve", lambda: bench.solve(arguments.files)), ("scale", bench.scale), ("window", bench.window)):
            if arguments.only in (None, name):
                part()


if __name__ == "__main__":
    main()
