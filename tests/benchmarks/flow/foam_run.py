"""Sets up and times a case of OpenFOAM v1912. Times are the solver's alone, start-up and writing included."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from timing import Timing

Array = NDArray[np.float64]

ENVIRONMENT = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}
WALL = "type noSlip;"
FORCES = """functions { load { type forces; libs ("libforces.so"); patches (%s); rho rhoInf; rhoInf 1;
CofR (0 0 0); log false; executeControl %s; writeControl %s; timeStart %g; } }"""
SOLVERS = """solvers { p { solver GAMG; smoother GaussSeidel; tolerance 1e-9; relTol 0.1; }
pFinal { $p; tolerance 1e-6; relTol 0.05; }
"(U|k|omega).*" { solver smoothSolver; smoother symGaussSeidel; tolerance 1e-9; relTol 0.1; } }
cache { grad(U); }"""


@dataclass(frozen=True)
class Method:
    """The numerical settings of a case."""

    solver: str
    controls: str
    convection: str = "Gauss linear"
    gradient: str = "Gauss linear"
    correction: str = "corrected"
    ddt: str = "backward"
    relaxation: float | None = None
    viscosity: float = 0.001
    turbulence: str = "laminar"


@dataclass
class Case:
    """A case directory, and what its solver has cost so far."""

    root: Path
    cores: int
    wall: float = 0
    peak_bytes: float = 0
    step_ends: list[float] = field(default_factory=list)

    def write(self, name: str, body: str, kind: str = "dictionary") -> None:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"FoamFile {{ version 2.0; format ascii; class {kind}; object {path.name}; }}\n{body}\n")

    def run(self, *command: str, user: str | None = None) -> list[float]:
        """Runs a program into its log, and returns the clock at the end of each step."""
        lines, ends = [], []
        environment = {**ENVIRONMENT, "PWD": str(self.root), "HOME": str(self.root)}
        with subprocess.Popen(command, cwd=self.root, env=environment, user=user, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
            for line in process.stdout or []:
                lines.append(line)
                if line.startswith("ExecutionTime"):
                    ends.append(time.perf_counter())
        with open(self.root / "log", "a") as log:
            log.writelines(lines)
        if process.returncode:
            sys.exit(f"{''.join(lines[-30:])}\nfailed: {' '.join(command)}")
        return ends

    def control(self, steps: int, step: float, functions: str = "") -> None:
        self.write("system/controlDict", f"startFrom startTime; startTime 0; stopAt endTime; endTime {steps * step};\n"
                   f"deltaT {step}; writeControl timeStep; writeInterval {steps}; writeFormat binary;\n"
                   f"timePrecision 9; runTimeModifiable false; {functions}")

    def configure(self, method: Method) -> None:
        self.control(1, 1)
        self.write("constant/transportProperties", f"transportModel Newtonian; nu {method.viscosity};")
        self.write("constant/turbulenceProperties", f"simulationType {method.turbulence};")
        self.write("system/decomposeParDict", f"numberOfSubdomains {self.cores}; method simple;\n"
                   f"coeffs {{ n ({self.cores} 1 1); delta 0.001; }}")
        self.write("system/fvSchemes", f"ddtSchemes {{ default {method.ddt}; }}\n"
                   f"gradSchemes {{ default {method.gradient}; }}\n"
                   f"divSchemes {{ default Gauss linear; div(phi,U) {method.convection}; }}\n"
                   f"laplacianSchemes {{ default Gauss linear {method.correction}; }}\n"
                   f"snGradSchemes {{ default {method.correction}; }}\ninterpolationSchemes {{ default linear; }}\n"
                   "wallDist { method meshWave; }")
        algorithm = {"simpleFoam": "SIMPLE", "pimpleFoam": "PIMPLE", "icoFoam": "PISO"}[method.solver]
        factors = f'equations {{ "(U|k|omega)" {method.relaxation}; }}' if method.relaxation else ""
        self.write("system/fvSolution",
                   f"{SOLVERS}\n{algorithm} {{ pRefCell 0; pRefValue 0; {method.controls} }}\n"
                   f"relaxationFactors {{ {factors} }}")

    def write_field(self, name: str, units: str, value: str, patches: dict[str, str]) -> None:
        conditions = "\n".join(f"{patch} {{ {text} }}" for patch, text in patches.items())
        self.write(f"0/{name}", f"dimensions [0 {units} 0 0 0 0]; internalField uniform {value};\n"
                   f"boundaryField {{\n{conditions}\n}}", "volVectorField" if name == "U" else "volScalarField")

    def start_uniform(self, velocity: dict[str, str], speed: float = 0) -> None:
        """Writes the initial fields, given each patch's condition on velocity."""
        special = {"outlet": "type fixedValue; value uniform 0;", "sides": "type empty;"}
        self.write_field("U", "1 -1", f"({speed} 0 0)", velocity)
        self.write_field("p", "2 -2", "0", {name: special.get(name, "type zeroGradient;") for name in velocity})

    def solve(self, method: Method, steps: int, step: float = 1, functions: str = "") -> Path:
        """Runs and measures the solver, and returns the directory of its last state."""
        self.control(steps, step, functions)
        command, user = ["/usr/bin/time", "-a", "-o", "usage", "-f", "%M", method.solver], None
        if self.cores > 1:
            command = ["mpirun", "-np", str(self.cores), "--mca", "btl", "self,vader", *command, "-parallel"]
            self.run("decomposePar")
            if os.geteuid() == 0:  # Open MPI asks to be run by an ordinary user.
                user = "nobody"
                for path in (self.root, *self.root.rglob("*")):
                    shutil.chown(path, user)
        start = time.perf_counter()
        self.step_ends = [end - start for end in self.run(*command, user=user)]
        self.wall = time.perf_counter() - start
        self.peak_bytes = 1024 * float(np.loadtxt(self.root / "usage").sum())
        if "residualControl" in method.controls and len(self.step_ends) == steps:
            sys.exit(f"not converged after {steps} iterations")
        if self.cores > 1:
            self.run("reconstructPar", "-latestTime", "-fields", "(U p)")
        return max(self.root.glob("[0-9]*"), key=lambda path: float(path.name))

    def timing(self, cells: int, values: list[float]) -> Timing:
        return Timing(cells, self.wall, self.peak_bytes, self.step_ends, values)

    def forces(self) -> Array:
        """Rows of time and the x and y force on the body."""
        lines = (self.root / "postProcessing/load/0/force.dat").read_text().replace("(", " ").splitlines()
        return np.loadtxt(lines, usecols=(0, 1, 2), ndmin=2)
