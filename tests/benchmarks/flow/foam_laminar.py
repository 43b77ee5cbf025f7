"""OpenFOAM's side of the laminar cases. Its meshes and settings were chosen for speed at each case's accuracy."""

import re
from pathlib import Path

import gmsh
import numpy as np
from scipy.interpolate import CubicSpline

from foam_mesh import Mesh, read_field
from foam_run import FORCES, WALL, Array, Case, Method
from timing import ROOT, Timing

# The steady cases stop at the residuals that leave their extrema and drag about 0.1% from the converged values.
CAVITY = Method("simpleFoam", "consistent yes; residualControl { p 2.5e-4; U 2.5e-4; }",
                "bounded Gauss linearUpwind grad(U)", correction="orthogonal", ddt="steadyState", relaxation=0.95)
# Plain leastSquares for the pressure is faster and leaner on these tetrahedra, but its drag is 2% too high.
CYLINDER = Method("simpleFoam", "consistent yes; residualControl { p 1.5e-3; U 1.5e-3; }", "bounded Gauss linear",
                  gradient="leastSquares; grad(p) pointCellsLeastSquares", ddt="steadyState", relaxation=0.9)
# One pass a step is first order in time and spoils the lift; without `consistent` such steps can diverge.
SHEDDING = Method("pimpleFoam", "consistent yes; nOuterCorrectors 2; nCorrectors 1;", "Gauss linearUpwind grad(U)")
STEPS = Method("icoFoam", "nCorrectors 2;", correction="orthogonal")


def inflow(speeds: Array) -> str:
    vectors = " ".join(f"({speed:.12g} 0 0)" for speed in speeds)
    return f"type fixedValue; value nonuniform List<vector> {len(speeds)} ({vectors});"


def extremes(x: Array, y: Array) -> tuple[float, float]:
    values = CubicSpline(x, y)(np.linspace(x[0], x[-1], 20001))
    return values.min(), values.max()


def prepare_cavity(case: Case, method: Method, divisions: int, grading: float) -> Mesh:
    case.configure(method)
    axis = f"((1 1 {grading}) (1 1 {1 / grading}))" if grading != 1 else "1"
    case.write("system/blockMeshDict", "vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));\n"
               f"blocks (hex (0 1 2 3 4 5 6 7) ({f'{divisions} ' * 3}) simpleGrading ({axis} {axis} {axis}));\n"
               "defaultPatch { name walls; type wall; } boundary (lid { type wall; faces ((3 7 6 2)); });")
    case.run("blockMesh")
    mesh = Mesh(case)
    case.start_uniform({"lid": "type fixedValue; value uniform (1 0 0);", "walls": WALL})
    return mesh


def centre_lines(mesh: Mesh, directory: Path) -> list[float]:
    """The least ux on the cavity's upright centre line, and the greatest and least uy on the level one."""
    centres = mesh.centres.round(8)
    axis = np.unique(centres[:, 0])
    velocity = read_field(directory, "U")[np.lexsort(centres.T[::-1])].reshape(*[len(axis)] * 3, 3)
    plane = CubicSpline(axis, velocity, axis=2)(0.5)
    upright, across = CubicSpline(axis, plane[..., 0], axis=0)(0.5), CubicSpline(axis, plane[..., 1], axis=1)(0.5)
    return [extremes(axis, upright)[0], *extremes(axis, across)[::-1]]


def cavity_3d(case: Case, scale: float) -> Timing:
    mesh = prepare_cavity(case, CAVITY, 2 * round(24 / scale), 4)
    return case.timing(len(mesh.centres), centre_lines(mesh, case.solve(CAVITY, 5000)))


def cavity_steps(case: Case, scale: float) -> Timing:
    divisions = round(100 / scale)
    mesh = prepare_cavity(case, STEPS, divisions, 1)
    last = case.solve(STEPS, 20, 0.5 / divisions)  # Courant 0.5 at the speed of the lid.
    energy = (read_field(last, "U") ** 2).sum(axis=1).mean() / 2
    return case.timing(len(mesh.centres), [energy])


def mesh_duct(path: Path, scale: float) -> None:
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.option.setString("Geometry.OCCTargetUnit", "M")
    gmsh.model.occ.importShapes(str(ROOT / "resources/examples/duct-with-cylinder.step"))
    gmsh.model.occ.synchronize()
    patches: dict[str, list[int]] = {}
    for _, face in gmsh.model.getEntities(2):
        low, _, _, high, _, _ = gmsh.model.getBoundingBox(2, face)
        name = "inlet" if high < 0.001 else "outlet" if low > 2.499 else "cylinder" if low > 0.4 else "walls"
        patches.setdefault(name, []).append(face)
    for name, faces in patches.items():
        gmsh.model.setPhysicalName(2, gmsh.model.addPhysicalGroup(2, faces), name)
    gmsh.model.addPhysicalGroup(3, [tag for _, tag in gmsh.model.getEntities(3)])
    size = gmsh.model.mesh.field.add("MathEval")
    distance = "Abs(Sqrt((x - 0.5)^2 + (y - 0.2)^2) - 0.05)"
    gmsh.model.mesh.field.setString(size, "F", f"{scale} * Min(0.025, 0.004 + 0.1 * {distance})")
    gmsh.model.mesh.field.setAsBackgroundMesh(size)
    gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
    gmsh.option.setNumber("Mesh.MshFileVersion", 2.2)
    gmsh.model.mesh.generate(3)
    gmsh.write(str(path))
    gmsh.finalize()


def cylinder_3d(case: Case, scale: float) -> Timing:
    case.configure(CYLINDER)
    mesh_duct(case.root / "duct.msh", scale)
    case.run("gmshToFoam", "duct.msh")
    mesh = Mesh(case)
    _, y, z = mesh.face_centres[mesh.patches["inlet"]].T
    case.start_uniform({"inlet": inflow(0.45 * 16 * y * z * (0.41 - y) * (0.41 - z) / 0.41**4),
                        "outlet": "type zeroGradient;", "walls": WALL, "cylinder": WALL})
    last = case.solve(CYLINDER, 1000, functions=FORCES % ("cylinder", "writeTime", "writeTime", 0))
    drag = case.forces()[-1, 1] / (0.5 * 0.2**2 * 0.041)
    return case.timing(len(mesh.centres), [drag, *duct_values(mesh, last)])


def duct_values(mesh: Mesh, directory: Path) -> list[float]:
    """The pressure difference (each side a mean of six wall faces) and the flow rate."""
    wall, outlet = mesh.patches["cylinder"], mesh.patches["outlet"]
    pressure = read_field(directory, "p")[mesh.owner[wall]]
    front, back = (pressure[np.linalg.norm(mesh.face_centres[wall] - [x, 0.2, 0.205], axis=1).argsort()[:6]].mean()
                   for x in (0.45, 0.55))
    return [front - back, (read_field(directory, "U")[mesh.owner[outlet]] * mesh.areas[outlet]).sum()]


def channel_blocks(scale: float) -> str:
    """Four blocks round the cylinder in a grid of blocks. Scale 1 is about the coarsest that meets the tolerances."""
    xs, ys = (0, 0.11, 0.29, 0.7, 2.2), (0, 0.11, 0.29, 0.41)
    side, ring = round(22 / scale), (round(16 / scale), 6)
    columns = [(round(6 / scale), 0.5), (side, 1), (round(35 / scale), 2), (round(19 / scale), 10)]
    rows = [(round(11 / scale), 1.2), (side, 1), (round(12 / scale), 1 / 1.2)]
    low, high = 0.2 - 0.05 / 2**0.5, 0.2 + 0.05 / 2**0.5
    points = [(x, y) for y in ys for x in xs] + [(low, low), (high, low), (high, high), (low, high)]
    square, circle, top = (6, 7, 12, 11, 6), (20, 21, 22, 23, 20), len(points)
    blocks = [((5 * j + i, 5 * j + i + 1, 5 * j + i + 6, 5 * j + i + 5), columns[i], rows[j])
              for j in range(3) for i in range(4) if (i, j) != (1, 1)]
    blocks += [((circle[k], square[k], square[k + 1], circle[k + 1]), ring, (side, 1)) for k in range(4)]

    def listed(items: object) -> str:
        return re.sub(r"[,']", "", str(items)).replace("[", "(").replace("]", ")")

    def patch(name: str, kind: str, *chains: tuple[int, ...] | range) -> str:
        faces = [(a, b, b + top, a + top) for chain in chains for a, b in zip(chain, chain[1:])]
        return f"{name} {{ type {kind}; faces {listed(faces)}; }}"

    hexes = [f"hex {listed([*base, *(v + top for v in base)])} ({m} {n} 1) simpleGrading ({g} {h} 1)"
             for base, (m, g), (n, h) in blocks]
    arcs = [f"arc {loop[k] + z * top} {loop[k + 1] + z * top} ({0.2 + a * radius} {0.2 + b * radius} {z})"
            for loop, radius in ((circle, 0.05), (square, 0.108)) for z in (0, 1)
            for k, (a, b) in enumerate(((0, -1), (1, 0), (0, 1), (-1, 0)))]
    patches = [patch("inlet", "patch", range(0, 20, 5)), patch("outlet", "patch", range(4, 20, 5)),
               patch("walls", "wall", range(5), range(15, 20)), patch("cylinder", "wall", circle)]
    return (f"vertices {listed([(x, y, z) for z in (0, 1) for x, y in points])};\nblocks {listed(hexes)};\n"
            f"edges {listed(arcs)};\ndefaultPatch {{ name sides; type empty; }}\nboundary {listed(patches)};")


def shedding(case: Case, scale: float) -> Timing:
    case.configure(SHEDDING)
    case.write("system/blockMeshDict", channel_blocks(scale))
    case.run("blockMesh")
    mesh = Mesh(case)
    y = mesh.face_centres[mesh.patches["inlet"], 1]
    case.start_uniform({"inlet": inflow(1.5 * 4 * y * (0.41 - y) / 0.41**2), "outlet": "type zeroGradient;",
                        "walls": WALL, "cylinder": WALL, "sides": "type empty;"})
    steps = round(1800 / scale)
    case.solve(SHEDDING, steps, 8 / steps, FORCES % ("cylinder", "timeStep", "timeStep", 6))
    times, drag, lift = (case.forces() / [1, 0.5 * 0.1, 0.5 * 0.1]).T
    curve = CubicSpline(times, lift - lift.mean(), extrapolate=False)
    rises = [root for root in curve.roots() if curve(root, 1) > 0]
    peaks = [extremes(times[times >= 7], values[times >= 7])[1] for values in (drag, lift)]
    return case.timing(len(mesh.centres), [*peaks, 0.1 / np.diff(rises).mean()])
