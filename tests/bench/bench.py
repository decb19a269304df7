"""Times StabLab beside its baselines, taking turns so that both meet the same machine. Prints Markdown."""

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import families
import highs
import talk

ROUNDS = 5


@dataclass(frozen=True)
class Figure:
    work: str
    value: str


Column = list[Figure]


def timed(*command: object) -> tuple[float, str]:
    start = time.perf_counter()
    out = subprocess.run([str(word) for word in command], check=True, capture_output=True).stdout
    return time.perf_counter() - start, out.decode()


def print_table(columns: dict[str, Column]) -> None:
    """A column for each instance. All have the same rows."""
    rows = [["Work", *columns], ["---"] * (len(columns) + 1)]
    for figures in zip(*columns.values(), strict=True):
        rows.append([figures[0].work, *(figure.value for figure in figures)])
    print(*("| " + " | ".join(cells) + " |" for cells in rows), sep="\n", end="\n\n", flush=True)


class Bench:
    def __init__(self, programs: Path, folder: Path) -> None:
        self.cli = programs / "stablab-cli"
        self.frames = programs / "stablab-frame-bench"
        self.folder = folder

    def plain_lp(self, instance: Path, name: str) -> Path:
        mps = self.folder / name
        timed(self.cli, "export", instance, "-o", mps)
        return mps

    @cached_property
    def scale_baseline(self) -> Path:
        return self.plain_lp(families.write("dense-squares", 2000, self.folder), "baseline.mps")

    def against_solvers(self, instance: Path, work: str) -> tuple[float, Column]:
        """How many times faster than clp, and the figures."""
        mps = self.plain_lp(instance, "plain.mps")
        turns = [(timed(self.cli, "solve", instance, "--json"), timed("clp", mps, "-solve")) for _ in range(ROUNDS)]
        own, clp = (statistics.median(turn[side][0] for turn in turns) for side in (0, 1))
        lp = json.loads(turns[0][0][1])["lp"]
        others = highs.relaxation(mps)
        values = [float(re.search(r"Optimal objective (\S+)", turns[0][1][1])[1]), *(run.value for run in others)]
        if not lp["optimal"] or any(abs(value - lp["value"]) > 1e-6 * value for value in values):
            raise SystemExit(f"{instance.name}: the LP value is {lp['value']}, but the baselines have {values}")
        return clp / own, [
            Figure(work, f"{own:.3f} s"),
            Figure("Speed over `clp`", f"{clp / own:.1f}×"),
            Figure("Speed over HiGHS", f"{min(run.seconds for run in others) / own:.1f}×"),
        ]

    def against_branch_and_cut(self, instance: Path, work: str) -> Column:
        turns = [timed(self.cli, "solve", instance, "--exact", "--json") for _ in range(ROUNDS)]
        own = statistics.median(seconds for seconds, _ in turns)
        optimum = json.loads(turns[0][1])["optimum"]
        other = highs.optimum(self.plain_lp(instance, "plain.mps"))
        if not optimum["proven"] or not other.lower_bound - 1e-6 <= optimum["cost"] <= other.value + 1e-6:
            raise SystemExit(f"{instance.name}: the optimum is {optimum['cost']}, proven: {optimum['proven']}. "
                             f"HiGHS has {other.lower_bound} to {other.value}")
        return [
            Figure(work, f"{own:.3f} s"),
            Figure("Speed over HiGHS's branch and cut", f"{'' if other.finished else '> '}{other.seconds / own:.1f}×"),
        ]

    def within_one_percent(self, instance: Path) -> tuple[float, float]:
        """Seconds and megabytes."""
        usage = self.folder / "usage"
        seconds, out = timed("time", "-f", "%M", "-o", usage, self.cli, "solve", instance, "--gap", "0.01", "--json")
        lp = json.loads(out)["lp"]
        if lp["value"] > 1.0100001 * lp["lower_bound"]:
            raise SystemExit(f"{instance.name}: the gap was not reached")
        return seconds, int(usage.read_text()) / 1024

    def scale(self, family: str) -> Column:
        small, large = (self.within_one_percent(families.write(family, n, self.folder)) for n in (10_000, 100_000))
        clp = timed("clp", self.scale_baseline, "-solve")[0]
        return [
            Figure("**`solve --gap 0.01`, 100,000 shapes**", f"{large[0]:.2f} s"),
            Figure("Time over `clp` on 2,000 dense squares", f"{large[0] / clp:.2f}×"),
            Figure("Time over 10,000 shapes", f"{large[0] / small[0]:.0f}×"),
            Figure("Memory over 10,000 shapes", f"{large[1] / small[1]:.1f}×"),
            Figure("Memory", f"{large[1]:.0f} MB"),
        ]

    def window(self, family: str) -> Column:
        milliseconds: dict[str, float] = {}
        ratio: dict[str, float] = {}
        for work, count in (("drag", 200), ("view", 10_000), ("open", 100_000)):
            files = [families.write(name, count, self.folder)
                     for name in (family, "dense-squares" if work == "drag" else family)]
            for line in timed(self.frames, work, *files)[1].splitlines():
                what, own, bare = line.split()
                milliseconds[what], ratio[what] = float(own), float(own) / float(bare)
        return [
            Figure("**A frame of a drag among 200**", f"{milliseconds['drag']:.0f} ms"),
            Figure("Drag over a bare repaint of 200 dense squares", f"{ratio['drag']:.1f}×"),
            *(Figure(f"{what.title()} at 10,000 over a bare repaint", f"{ratio[what]:.2f}×")
              for what in ("slider", "pan", "zoom")),
            Figure("**First answer on opening 100,000**", f"{milliseconds['first-answer'] / 1000:.1f} s"),
            Figure("Longest wait for input", f"{milliseconds['longest-wait']:.0f} ms"),
        ]

    def even(self, family: str) -> Column:
        ratio: dict[str, float] = {}
        hundred = families.write(family, 100, self.folder)
        squares = families.write("dense-squares", 200, self.folder)
        for words in (("even", families.write(family, 50, self.folder), squares), ("solution", hundred, hundred),
                      ("gaps", families.write(family, 15, self.folder), squares)):
            for what, own, other in map(str.split, timed(self.frames, *words)[1].splitlines()):
                ratio[what] = float(own) / float(other)
        return [
            Figure("**The even solution** of 100 shapes, over the corner", f"{ratio['solution']:.1f}×"),
            Figure("With it, a drag of a shape among 50, over the repaint of 200", f"{ratio['drag']:.1f}×"),
            Figure("With it, a drag of a bar, likewise", f"{ratio['bar']:.1f}×"),
            Figure("**The gap map** of 15 shapes, likewise", f"{ratio['gaps']:.1f}×"),
        ]

    def report_families(self, only: str | None) -> None:
        columns: dict[str, Column] = {family: [] for family in families.NAMES}
        speeds: list[float] = []
        for family, column in columns.items():
            print(f"Timing {family}…", file=sys.stderr)
            if only in (None, "solve"):
                instance = families.write(family, 2000, self.folder)
                speed, figures = self.against_solvers(instance, "**`solve`, 2,000 shapes**")
                speeds.append(speed)
                column += figures
            if only in (None, "exact"):
                instance = families.write(family, 300, self.folder)
                column += self.against_branch_and_cut(instance, "**`solve --exact`, 300 shapes**")
            if only in (None, "scale"):
                column += self.scale(family)
            if only in (None, "window"):
                column += self.window(family) + self.even(family)
        print_table(columns)
        if speeds:
            print(f"The speed over `clp` is {statistics.geometric_mean(speeds):.1f}× in the geometric mean.\n")

    def report_talk(self) -> None:
        print("Timing a talk…", file=sys.stderr)
        pdf, lecture = talk.write_pdf(100, self.folder), self.folder / "talk.lecture"
        turns = [(timed(self.cli, "export", pdf, "-o", lecture)[0],
                  timed("pdftoppm", "-png", "-scale-to-x", -1, "-scale-to-y", 1080, pdf, self.folder / "page")[0])
                 for _ in range(3)]
        own, alone = (statistics.median(turn[side] for turn in turns) for side in (0, 1))
        squares = families.write("dense-squares", 200, self.folder)
        talk.add_drawings(lecture, [families.write("dense-squares", 20 + more, self.folder) for more in range(10)])
        turn, bare = map(float, timed(self.frames, "turn", lecture, squares)[1].split()[1:])
        lesson = families.write("dense-squares", 30, self.folder)
        proof = {what: float(mine) / float(plain)
                 for what, mine, plain in map(str.split, timed(self.frames, "proof", lesson, squares)[1].splitlines())}
        print_table({"In a talk": [
            Figure("**Import of 100 Beamer pages**", f"{own:.1f} s"),
            Figure("Time over `pdftoppm` alone", f"{own / alone:.2f}×"),
            Figure("**Page Down**, with 10 drawings between them", f"{turn:.0f} ms"),
            Figure("Time over a bare repaint of 200 dense squares", f"{turn / bare:.1f}×"),
            Figure("**A frame of a transition** with 30 squares, over that repaint", f"{proof['transition']:.1f}×"),
            Figure("A frame of a drag of the comb, likewise", f"{proof['comb']:.1f}×"),
        ]})

    def report_bounds(self) -> None:
        checked = statistics.median(timed(self.cli, "theory", "bounds")[0] for _ in range(ROUNDS))
        found = timed(self.cli, "theory", "bounds", "--worst", 7)[0]
        print_table({"What Is Known": [
            Figure("**`theory bounds`**, from its certificate", f"{checked:.3f} s"),
            Figure("Speed over finding the bounds afresh", f"{found / checked:.0f}×"),
        ]})

    def report_files(self, files: list[Path]) -> None:
        for file in files:
            figures = self.against_solvers(file, "`solve`")[1]
            print(f"- {file.name}: " + ", ".join(f"{figure.work} {figure.value}" for figure in figures))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path)
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--only", choices=("solve", "exact", "scale", "window", "talk"))
    arguments = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.programs, Path(folder))
        if arguments.only != "talk":
            bench.report_families(arguments.only)
        if arguments.only in (None, "talk"):
            bench.report_talk()
            bench.report_bounds()
        bench.report_files(arguments.files)


if __name__ == "__main__":
    main()
