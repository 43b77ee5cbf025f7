"""Zonda beside OpenFOAM."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import foam_laminar
from foam_ahmed import ahmed
from foam_run import Case
from timing import CASES, ROOT, WORK, Timing, gigabytes, middle, rounded, table, verdict
from zonda_run import evaluate, expectations, run_zonda


@dataclass(frozen=True)
class Race:
    name: str
    peer: Callable[[Case], Timing]
    target: float
    runs: int
    most_bytes: float | None = None
    shown: str = ""
    """The value that stands for the answer of a case with no exact one."""
    by_step: bool = False

    def seconds(self, run: Timing) -> float:
        return run.step_seconds() if self.by_step else run.seconds

    def answer(self, run: Timing) -> str:
        if self.shown:
            return f"`{self.shown}` {rounded(run.values[0], 3)}"
        errors = (line.error(value) for line, value in zip(expectations(self.name), run.values))
        return ", ".join(f"{100 * error:+.1f}%" for error in errors).replace("-", "−")


def ahmed_on_our_mesh(case: Case) -> Timing:
    subprocess.run([ROOT / "build/bin/zonda-cli", "mesh", CASES / "ahmed.toml", "--out", WORK / "ahmed-mesh"],
                   check=True, stdout=subprocess.DEVNULL)
    return ahmed(case, WORK / "ahmed-mesh" / "mesh.vtu")


RACES = [Race("cylinder-3d", lambda case: foam_laminar.cylinder_3d(case, 1), 5, 1, most_bytes=0.6e9),
         Race("cavity-3d", lambda case: foam_laminar.cavity_3d(case, 1), 2, 3),
         Race("shedding", lambda case: foam_laminar.shedding(case, 1), 3, 3),
         Race("cavity-steps", lambda case: foam_laminar.cavity_steps(case, 1), 1.5, 3, 1.1e9, "energy.mean", True),
         Race("ahmed", ahmed_on_our_mesh, 3, 1, shown="body.cd")]


def run_both(race: Race) -> tuple[Timing, Timing]:
    """They take turns, so that both meet the same load on the machine."""
    ours, theirs = [], []
    for _ in range(race.runs):
        ours.append(run_zonda(race.name))
        print(f"OpenFOAM: {race.name}", file=sys.stderr)
        with tempfile.TemporaryDirectory() as scratch:
            theirs.append(race.peer(Case(Path(scratch), 2)))
    best = middle(ours, race.seconds)
    if race.shown:
        best.values = [evaluate(race.shown, WORK / race.name)]
    return best, middle(theirs, race.seconds)


def peers() -> dict[str, str]:
    ratios, details, factors = [], [], []
    for race in RACES:
        ours, theirs = run_both(race)
        factor = race.seconds(theirs) / race.seconds(ours)
        factors.append(rounded(factor))
        unit = " s a step" if race.by_step else " s"
        memory = gigabytes(ours.peak_bytes)
        if race.most_bytes:
            memory += f" ({race.most_bytes / 1e9:g}: {verdict(ours.peak_bytes < race.most_bytes)})"
        ratios.append([f"`{race.name}`", *(rounded(race.seconds(run)) + unit for run in (ours, theirs)),
                       f"{factors[-1]} ({race.target:g}: {verdict(factor >= race.target)})", memory,
                       gigabytes(theirs.peak_bytes)])
        details += [[f"`{race.name}`, {program}", f"{run.cells:,}", f"{len(run.step_ends):,}",
                     rounded(run.seconds) + " s", race.answer(run)]
                    for program, run in (("Zonda", ours), ("OpenFOAM", theirs))]
    return {"ratios": table(["Case", "Zonda", "OpenFOAM", "Ratio (target)", "Zonda's memory (target)", "OpenFOAM's"],
                            ratios),
            "answers": table(["Run", "Cells", "Steps", "Whole run", "Errors, in the order of the `expect` lines"],
                             details),
            "headline": table(["Steady, tetrahedra", "Steady, hexahedra", "Vortex shedding",
                               "A step on a million cells", "Turbulent car body"], [factors])}
