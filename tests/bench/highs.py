"""HiGHS as a baseline, through SciPy. Its times leave out loading it and reading the file."""

import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from scipy.optimize import LinearConstraint, OptimizeResult, linprog, milp
from scipy.sparse import csr_matrix

LIMIT_SECONDS = 60


@dataclass(frozen=True)
class Run:
    seconds: float
    value: float
    lower_bound: float
    finished: bool


def read(mps: Path) -> tuple[list[float], csr_matrix]:
    """The costs and the matrix of an MPS file that StabLab wrote."""
    costs: list[float] = []
    rows: list[int] = []
    columns: list[int] = []
    for line in mps.read_text().split("\nCOLUMNS\n")[1].split("\nRHS\n")[0].splitlines():
        _, row, value = line.split()
        if row == "cost":
            costs.append(float(value))
        else:
            rows.append(int(row[1:]) - 1)
            columns.append(len(costs) - 1)
    return costs, csr_matrix(([1.0] * len(rows), (rows, columns)), shape=(max(rows) + 1, len(costs)))


def timed(solve: Callable[[], OptimizeResult]) -> Run:
    """The median of five runs, or of as many as start within two seconds."""
    times: list[float] = []
    while len(times) < 5 and sum(times) < 2:
        start = time.perf_counter()
        result = solve()
        times.append(time.perf_counter() - start)
    return Run(statistics.median(times), result.fun, result.get("mip_dual_bound") or result.fun, result.success)


def relaxation(mps: Path) -> list[Run]:
    """By simplex and by interior point."""
    costs, matrix = read(mps)
    return [timed(lambda: linprog(costs, A_ub=-matrix, b_ub=[-1.0] * matrix.shape[0], method=method))
            for method in ("highs-ds", "highs-ipm")]


def optimum(mps: Path) -> Run:
    costs, matrix = read(mps)
    return timed(lambda: milp(costs, constraints=LinearConstraint(matrix, lb=1), integrality=1, bounds=(0, 1),
                              options={"time_limit": LIMIT_SECONDS}))
