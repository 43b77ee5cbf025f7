"""Times Zonda on a case, and checks its answer against the case's `expect` lines."""

import json
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from timing import CASES, PROGRAMS, WORK, Timing


@dataclass(frozen=True)
class Expectation:
    formula: str
    reference: float
    tolerance: float

    def error(self, value: float) -> float:
        return value / self.reference - 1


def expectations(name: str) -> list[Expectation]:
    pattern = r"# expect: (.+) = ([-\d.*\s]+) \+- ([\d.]+)%"
    # The pattern admits only numbers and products.
    return [Expectation(formula, eval(reference), float(percent) / 100)
            for formula, reference, percent in re.findall(pattern, (CASES / f"{name}.toml").read_text())]


def evaluate(formula: str, folder: Path) -> float:
    """A formula of one of our own cases, in a run's final values and the functions peak and frequency."""
    summary = json.loads((folder / "summary.json").read_text())
    final = {**summary["values"], "steps": summary["steps"], "mesh.cells": summary["mesh"]["cells"]}

    def value_of(match: re.Match[str]) -> str:
        if not match[1]:
            return f"({final[match[0]]})"
        with open(folder / "monitors.csv") as history:
            column = history.readline().strip().split(",").index(match[2])
            rows = np.loadtxt(history, delimiter=",", usecols=(1, column))
        times, values = rows[rows[:, 0] >= float(match[3])].T
        if match[1] == "peak":
            return f"({values.max()})"
        values = values - values.mean()
        rises = np.flatnonzero((values[:-1] < 0) & (values[1:] >= 0))
        crossings = times[rises] - values[rises] * np.diff(times)[rises] / np.diff(values)[rises]
        return f"({1 / np.diff(crossings).mean()})"

    return float(eval(re.sub(r"(peak|frequency)\(([\w.]+), ([\d.]+)\)|[a-z][\w.]*", value_of, formula)))


def command(name: str, threads: int, *settings: str) -> list[str]:
    return [str(PROGRAMS / "flow-benchmark"), str(CASES / f"{name}.toml"), str(WORK / name), str(threads), *settings]


def run_zonda(name: str, threads: int = 2, *settings: str, checked: bool = True) -> Timing:
    """Stops the benchmark if the answer is not the expected one, for its time would then mean nothing."""
    print(f"Zonda: {name} on {threads} threads", *settings, file=sys.stderr)
    report = json.loads(subprocess.check_output(command(name, threads, *settings)))
    folder = WORK / name
    values = [evaluate(line.formula, folder) for line in expectations(name) if checked]
    for line, value in zip(expectations(name), values):
        if not abs(line.error(value)) <= line.tolerance:
            sys.exit(f"{name}: {line.formula} is {value}, where {line.reference} is expected")
    for bound in re.findall(r"# expect: (.*(?:[<>]|==).*)", (CASES / f"{name}.toml").read_text()):
        if checked and not evaluate(bound, folder):
            sys.exit(f"{name}: {bound} does not hold")
    cells = round(evaluate("mesh.cells", folder))
    return Timing(cells, report["seconds"], report["peak_bytes"], report["step_ends"], values, report["kernels"],
                  report["facets"])
