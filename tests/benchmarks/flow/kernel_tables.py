"""How near the kernels come to the machine's limits."""

import json
import os
import re
import subprocess
from collections import Counter

from timing import PROGRAMS, WORK, rounded, table
from zonda_run import command, run_zonda

# Each activity of the profile, with the function that does its work if that is on cells.
ACTIVITIES = {"residual": ("Residuals", "addCellResiduals"), "projection": ("Projections", "project"),
              "continuity": ("Continuity", "advanceContinuity"), "gradient": ("Pressure gradient", "weakGradient"),
              "matrix": ("Matrix assembly", "assemble(Coupled|Momentum)Matrix"), "product": ("Sparse products", ""),
              "smoother": ("Smoothers", ""), "krylov": ("Krylov vectors", ""), "factorisation": ("Factorisation", ""),
              "coarsening": ("Multigrid set-up", ""), "monitors": ("Monitors", ""), "files": ("Files", ""),
              "other": ("Set-up, boundaries, passes over nodes", "")}
# The settings that make each profiled case small enough to count its instructions.
SMALL = {"cylinder-3d": ("mesh.scale=4", "time.max_iterations=2"),
         "cavity-steps": ("mesh.divisions=[12,12,12]", "time.end=0.01")}


def operations_at_addresses() -> dict[int, int]:
    listing = subprocess.check_output(["objdump", "-d", "--no-show-raw-insn", PROGRAMS / "flow-benchmark"], text=True)
    operations = {}
    pattern = r"^ *(\w+):\tv?(fn?m(?:add|sub)\d+|add|sub|mul|div|sqrt)([ps])([sd]) (.*)"
    for address, kind, packing, precision, operands in re.findall(pattern, listing, re.MULTILINE):
        lanes = (32 if "ymm" in operands else 16) // (8 if precision == "d" else 4) if packing == "p" else 1
        operations[int(address, 16)] = lanes * (2 if kind.startswith("f") else 1)
    return operations


def operations_per_cell(name: str) -> dict[str, float]:
    """Counts the arithmetic that each kernel executes, instruction by instruction."""
    counts = WORK / "callgrind.out"
    # With both variables set, the program does not load itself again.
    report = subprocess.run(["valgrind", "--quiet", "--tool=callgrind", "--dump-instr=yes", "--dump-line=no",
                             "--compress-pos=no", "--compress-strings=no", f"--callgrind-out-file={counts}",
                             *command(name, 1, *SMALL[name])], stdout=subprocess.PIPE,
                            env={**os.environ, "GOMP_SPINCOUNT": "0", "GLIBC_TUNABLES": ""})
    operations = operations_at_addresses()
    totals: Counter[str] = Counter()
    activity, previous = None, ""
    for line in counts.read_text().splitlines():
        if line.startswith("fn="):
            activity = next((key for key, (_, function) in ACTIVITIES.items()
                             if function and re.search(rf"runWith.*assembleBlock<.*::{function}\(", line)), None)
        elif activity and line.startswith("0x") and not previous.startswith("calls="):
            address, count = line.split()
            totals[activity] += operations.get(int(address, 16), 0) * int(count)
        previous = line
    kernels = json.loads(report.stdout)["kernels"]
    return {key: total / kernels[key]["work"] for key, total in totals.items()}


def profile(name: str, limits: dict[str, float]) -> list[list[str]]:
    """For each activity, its share of the time and of the limit that it can be set against."""
    run, per_cell = run_zonda(name), operations_per_cell(name)
    cells = []
    for key, (_, function) in ACTIVITIES.items():
        seconds, work = run.kernels[key]["seconds"], run.kernels[key]["work"]
        limit = ""
        if work and function:
            limit = f"{per_cell[key] * work / seconds / limits['arithmetic']:.0%} of the arithmetic"
        elif work:
            limit = f"{work / seconds / limits['triad']:.0%} of the triad"
        cells.append([f"{seconds / run.seconds:.1%}", limit])
    return cells


def kernels() -> dict[str, str]:
    limits = json.loads(subprocess.check_output(PROGRAMS / "kernel-benchmark"))
    sparse = [[f"{matrix.capitalize()}, {cells}",
               *(f"{share:.0%}" if round(share, 2) >= 0.7 else f"**{share:.0%}, missed**"
                 for share in (speed / limits["triad"] for speed in speeds))]
              for cells, matrices in limits["sparse"].items() for matrix, speeds in matrices.items()]
    steady, transient = (profile(name, limits) for name in SMALL)
    return {"limits": f"Two threads reach {rounded(limits['triad'] / 1e9)} GB/s in the triad, and "
                      f"{rounded(limits['arithmetic'] / 1e9)} GFLOP/s in multiplications and additions.",
            "sparse": table(["Matrix", "Product", "Smoother"], sparse),
            "profile": table(["Kernel", "Time in `cylinder-3d`", "Speed", "Time in `cavity-steps`", "Speed"],
                             ([title, *left, *right]
                              for (title, _), left, right in zip(ACTIVITIES.values(), steady, transient)))}
