"""What one timed run of either program gives, and how it is written."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
CASES = ROOT / "tests" / "benchmarks" / "cases"
PROGRAMS = ROOT / "build" / "test-bin"
WORK = ROOT / "build" / "bench"


@dataclass
class Timing:
    cells: int
    seconds: float
    peak_bytes: float
    step_ends: list[float]
    values: list[float]
    """Those of the case's first `expect` lines, in their order."""
    kernels: dict[str, dict[str, float]] = field(default_factory=dict)
    facets: int = 0

    def step_seconds(self) -> float:
        """The mean of the steps between the first, which holds the set-up, and the last, which holds the writing."""
        return (self.step_ends[-2] - self.step_ends[0]) / (len(self.step_ends) - 2)


def middle(runs: Iterable[Timing], key: Callable[[Timing], float] = lambda run: run.seconds) -> Timing:
    ordered = sorted(runs, key=key)
    return ordered[len(ordered) // 2]


def rounded(value: float, digits: int = 2) -> str:
    return f"{value:,.{max(0, digits - 1 - math.floor(math.log10(value)))}f}"


def gigabytes(count: float) -> str:
    return f"{count / 1e9:.2f} GB"


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def table(header: list[str], rows: Iterable[list[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in (header, *rows)]
    return "\n".join([lines[0], "|---|" + "--:|" * (len(header) - 1), *lines[1:]])
