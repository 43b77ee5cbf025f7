"""The inviscid ramp, beside rhoCentralFoam."""

import math
import sys
import tempfile
from pathlib import Path

import numpy as np

from foam_mesh import Mesh, read_field
from foam_run import Case, Method
from timing import WORK, Timing, middle, rounded, table, verdict
from zonda_run import evaluate, run_zonda

SPEED = 5 * math.sqrt(1.4 * 287 * 220)
# The stream passes the ramp once and a quarter.
END = 1.25 / SPEED
COURANT = 0.7


def central_foam(case: Case, size: float) -> Timing:
    """Kurganov's scheme at first order. With a limiter it needs shorter steps, and has no less error here."""
    steps = math.ceil(END * 1.2 * SPEED / (COURANT * size))
    case.control(steps, END / steps)
    case.write("constant/thermophysicalProperties",
               "thermoType { type hePsiThermo; mixture pureMixture; transport const; thermo hConst;\n"
               "equationOfState perfectGas; specie specie; energy sensibleInternalEnergy; }\n"
               "mixture { specie { molWeight 28.97026; } thermodynamics { Cp 1004.5; Hf 0; }\n"
               "transport { mu 0; Pr 1; } }")
    case.write("constant/turbulenceProperties", "simulationType laminar;")
    case.write("system/decomposeParDict", "numberOfSubdomains 2; method simple; coeffs { n (2 1 1); delta 0.001; }")
    case.write("system/fvSchemes", "fluxScheme Kurganov; ddtSchemes { default Euler; }\n"
               "gradSchemes { default Gauss linear; } divSchemes { default Gauss linear; }\n"
               "laplacianSchemes { default Gauss linear corrected; } snGradSchemes { default corrected; }\n"
               "interpolationSchemes { default linear; reconstruct(rho) upwind; reconstruct(U) upwind;\n"
               "reconstruct(T) upwind; }")
    case.write("system/fvSolution", 'solvers { "(rho|rhoU|rhoE)" { solver diagonal; } }')
    outline = ((-0.2, 0), (0, 0), (1, 0.0874887), (-0.2, 0.8), (0, 0.8), (1, 0.8))
    case.write("system/blockMeshDict",
               f"vertices ({' '.join(f'({x} {y} {z})' for z in (0, 1) for x, y in outline)});\n"
               f"blocks (hex (0 1 4 3 6 7 10 9) ({round(0.2 / size)} {round(0.8 / size)} 1) simpleGrading (1 1 1)\n"
               f"hex (1 2 5 4 7 8 11 10) ({round(1 / size)} {round(0.8 / size)} 1) simpleGrading (1 1 1));\n"
               "defaultPatch { name sides; type empty; } boundary (inlet { type patch; faces ((0 6 9 3)); }\n"
               "outlet { type patch; faces ((2 5 11 8) (3 9 10 4) (4 10 11 5)); }\n"
               "ahead { type patch; faces ((0 1 7 6)); } ramp { type patch; faces ((1 2 8 7)); });")
    case.run("blockMesh")
    mesh = Mesh(case)
    stream = (("U", "0 1 -1 0", f"({SPEED} 0 0)"), ("p", "1 -1 -2 0", "1000"), ("T", "0 0 0 1", "220"))
    for name, units, value in stream:
        case.write(f"0/{name}", f"dimensions [{units} 0 0 0]; internalField uniform {value}; boundaryField {{\n"
                   f"inlet {{ type fixedValue; value uniform {value}; }} outlet {{ type zeroGradient; }}\n"
                   '"(ahead|ramp)" { type slip; } sides { type empty; } }',
                   "volVectorField" if name == "U" else "volScalarField")
    pressure = read_field(case.solve(Method("rhoCentralFoam", ""), steps, END / steps), "p")
    errors = np.abs(pressure[mesh.owner[mesh.patches["ramp"]]] / 1805.67 - 1)
    return case.timing(len(mesh.centres), [float(errors.mean())])


def gas() -> dict[str, str]:
    """Zonda's mesh is the coarsest of a series that is at least as accurate as the peer's."""
    rows = []
    for size in (0.008, 0.004):
        theirs = []
        for _ in range(3):
            print(f"OpenFOAM: ramp {size}", file=sys.stderr)
            with tempfile.TemporaryDirectory() as scratch:
                theirs.append(central_foam(Case(Path(scratch), 2), size))
        peer, own_size, error = middle(theirs), 3 * size, math.inf
        while error > peer.values[0]:
            own_size /= 1.1
            run_zonda("ramp", 2, f"mesh.size={own_size}")
            error = evaluate("error.mean", WORK / "ramp")
        ours = middle(run_zonda("ramp", 2, f"mesh.size={own_size}") for _ in range(3))
        factor = peer.seconds / ours.seconds
        rows += [["Zonda", f"{ours.cells:,}", f"{error:.2%}", rounded(ours.seconds) + " s",
                  f"{rounded(factor)} ({verdict(factor >= 3)})"],
                 ["`rhoCentralFoam`", f"{peer.cells:,}", f"{peer.values[0]:.2%}", rounded(peer.seconds) + " s", ""]]
    return {"gas": table(["Solver", "Cells", "Error", "Time", "Ratio (target 3)"], rows)}
