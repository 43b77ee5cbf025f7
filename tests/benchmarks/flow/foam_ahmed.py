"""OpenFOAM's side of the half Ahmed body: Zonda's mesh, k-omega SST and wall functions."""

import sys
from pathlib import Path

import numpy as np

from foam_mesh import import_mesh
from foam_run import FORCES, WALL, Array, Case, Method
from timing import Timing

SPEED = 40
VISCOSITY = 1.82e-5 / 1.204
AREA = 0.389 * 0.288 / 2
ITERATIONS = 520
WINDOW = 70
WALLS = ["body", "ground"]
METHOD = Method("simpleFoam", "consistent yes;",
                'bounded Gauss linearUpwindV grad(U); "div\\(phi,(k|omega)\\)" bounded Gauss upwind',
                gradient="Gauss linear; grad(U) cellLimited Gauss linear 1", correction="limited corrected 0.5",
                ddt="steadyState", relaxation=0.9, viscosity=VISCOSITY,
                turbulence="RAS; RAS { RASModel kOmegaSST; turbulence on; }")


def patch_at(centre: Array) -> str:
    planes = [("inlet", 0, -3.2), ("outlet", 0, 5.2), ("ground", 1, 0), ("slip", 1, 2.2), ("slip", 2, 0),
              ("slip", 2, 1.6)]
    return next((name for name, axis, place in planes if abs(centre[axis] - place) < 1e-6), "body")


def write_start(case: Case) -> None:
    """The inflow has an intensity of 0.5% and ten times the air's viscosity, as in Zonda's case."""
    free = {"outlet": "type zeroGradient;", "slip": "type slip;"}
    case.start_uniform({"inlet": f"type fixedValue; value uniform ({SPEED} 0 0);", **free,
                        **dict.fromkeys(WALLS, WALL)}, SPEED)
    energy = 1.5 * (0.005 * SPEED) ** 2
    for name, units, value, law in (("k", "2 -2", energy, "kqRWallFunction"),
                                    ("omega", "0 -1", energy / (10 * VISCOSITY), "omegaWallFunction"),
                                    ("nut", "2 -1", 10 * VISCOSITY, "nutUSpaldingWallFunction")):
        case.write_field(name, units, str(value), {"inlet": f"type fixedValue; value uniform {value};", **free,
                                                   **dict.fromkeys(WALLS, f"type {law}; value uniform {value};")})


def ahmed(case: Case, vtu: Path) -> Timing:
    """The drag keeps swinging by 2%, so the time runs until its mean over WINDOW iterations has settled to 0.5%."""
    case.configure(METHOD)
    cells = import_mesh(case, vtu, patch_at, WALLS)
    write_start(case)
    case.solve(METHOD, ITERATIONS, functions=FORCES % ("body", "timeStep", "timeStep", 0))
    drag = case.forces()[:, 1] / (0.5 * SPEED**2 * AREA)
    final = float(drag[-2 * WINDOW:].mean())
    means = np.convolve(drag, np.ones(WINDOW) / WINDOW, "valid")
    settled = int(np.flatnonzero(abs(means / final - 1) > 0.005)[-1]) + WINDOW + 1
    if settled > ITERATIONS - WINDOW:
        sys.exit(f"OpenFOAM's drag has not settled in {ITERATIONS} iterations")
    ends = case.step_ends[:settled]
    return Timing(cells, ends[-1], case.peak_bytes, ends, [final])
