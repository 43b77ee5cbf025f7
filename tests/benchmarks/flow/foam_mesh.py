"""Reads OpenFOAM's meshes and fields, and gives it a mesh of Zonda's."""

import re
from collections.abc import Callable
from pathlib import Path

import meshio
import numpy as np
from numpy.typing import NDArray

from foam_run import Array, Case

# The sides of each cell type, with the corners numbered as in Gmsh.
SIDES: dict[str, list[tuple[int, ...]]] = {
    "tetra": [(0, 1, 2), (0, 1, 3), (1, 2, 3), (0, 2, 3)],
    "pyramid": [(0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4), (0, 1, 2, 3)],
    "wedge": [(0, 1, 2), (3, 4, 5), (0, 1, 4, 3), (1, 2, 5, 4), (2, 0, 3, 5)]}


def read_lists(path: Path, dtype: type, width: int = 1, count: int = 1) -> list[NDArray]:
    """The first `count` lists of a binary OpenFOAM file."""
    data, position, lists = path.read_bytes(), 0, []
    for _ in range(count):
        match = re.compile(rb"\n(\d+)\n\(").search(data, position)
        assert match, f"no list in {path}"
        values: NDArray = np.frombuffer(data, dtype, int(match[1]) * width, match.end())
        position = match.end() + values.nbytes
        lists.append(values.reshape(-1, width) if width > 1 else values)
    return lists


def read_field(directory: Path, name: str) -> Array:
    return read_lists(directory / name, np.float64, 3 if name == "U" else 1)[0]


class Mesh:
    """Renumbers a case's mesh and reads it. Its faces are all triangles or all planar quadrilaterals."""

    def __init__(self, case: Case) -> None:
        case.run("renumberMesh", "-overwrite")
        folder = case.root / "constant" / "polyMesh"
        offsets, labels = read_lists(folder / "faces", np.int32, count=2)
        corners = read_lists(folder / "points", np.float64, 3)[0][labels.reshape(-1, offsets[1])]
        self.owner, neighbour = (read_lists(folder / name, np.int32)[0] for name in ("owner", "neighbour"))
        self.areas = np.cross(corners[:, -1] - corners[:, 1], corners[:, 0] - corners[:, 2]) / 2
        self.face_centres = corners.mean(axis=1)
        cells = np.concatenate([self.owner, neighbour])
        around = np.concatenate([self.face_centres, self.face_centres[:len(neighbour)]])
        self.centres = np.stack([np.bincount(cells, x) / np.bincount(cells) for x in around.T], axis=1)
        pattern = r"(\w+)\s*\{[^}]*nFaces\s+(\d+);\s*startFace\s+(\d+);"
        self.patches = {name: slice(int(start), int(start) + int(size))
                        for name, size, start in re.findall(pattern, (folder / "boundary").read_text())}


def outer_faces(blocks: list[meshio.CellBlock], corners: int) -> NDArray[np.int32]:
    faces = np.concatenate([block.data[:, side] for block in blocks for side in SIDES[block.type]
                            if len(side) == corners])
    _, first, count = np.unique(np.sort(faces), axis=0, return_index=True, return_counts=True)
    return faces[first[count == 1]]


def import_mesh(case: Case, vtu: Path, patch_at: Callable[[Array], str], walls: list[str]) -> int:
    """Gives each outer face the patch of its centre, and returns the number of cells."""
    source = meshio.read(vtu)
    blocks = [(block.type, block.data) for block in source.cells]
    tags = [np.ones(len(block.data), int) for block in source.cells]
    numbers: dict[str, int] = {}
    for kind, corners in (("triangle", 3), ("quad", 4)):
        faces = outer_faces(source.cells, corners)
        blocks.append((kind, faces))
        tags.append(np.array([numbers.setdefault(patch_at(centre), len(numbers) + 2)
                              for centre in source.points[faces].mean(axis=1)]))
    named = meshio.Mesh(source.points, blocks, cell_data={"gmsh:physical": tags, "gmsh:geometrical": tags},
                        field_data={name: np.array([number, 2]) for name, number in numbers.items()})
    meshio.write(case.root / "mesh.msh", named, file_format="gmsh22", binary=False)
    case.run("gmshToFoam", "mesh.msh")
    for wall in walls:
        boundary = case.root / "constant" / "polyMesh" / "boundary"
        boundary.write_text(re.sub(rf"(\b{wall}\s*\{{\s*type\s+)patch", r"\1wall", boundary.read_text()))
    case.run("renumberMesh", "-overwrite")
    return sum(len(block.data) for block in source.cells)
