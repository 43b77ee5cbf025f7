"""What heat, species and radiation cost."""

from timing import gigabytes, rounded, table, verdict
from zonda_run import run_zonda

# Each case with the boundary that brings the scalars, and what keeps its runs short.
FLOWS = (("shedding", "inflow", ("time.end=5",)), ("cavity-steps", "lid", ("mesh.divisions=[64,64,64]",)),
         ("cylinder-3d", "inflow", ("time={end=0.3,step=0.02}",)))


def with_species(count: int, boundary: str) -> list[str]:
    return [setting for number in range(count) for setting in (
        f"species.s{number}={{diffusivity=1e-3,initial='x*y'}}", f"boundary.{boundary}.species.s{number}='y'")]


def scalars() -> dict[str, str]:
    rows = []
    for name, boundary, settings in FLOWS:
        rounds = [[run_zonda(name, 2, *settings, *with_species(count, boundary), checked=False) for count in (0, 1, 5)]
                  for _ in range(3)]
        none, one, five = (min(run.step_seconds() for run in runs) for runs in zip(*rounds))
        further = (five - one) / 4 / none
        rows.append([f"`{name}`", f"{rounds[0][0].cells:,}", rounded(1e3 * none) + " ms", f"{one / none - 1:.0%}",
                     f"{further:.0%} ({verdict(further <= 0.25)})"])
    run = run_zonda("radiation")
    return {"scalars": table(["Flow", "Cells", "Its step", "The first adds", "One more (target 25%)"], rows),
            "radiation": table(["Wall facets", "Whole run (target 60 s)", "Memory (target 1 GB)"], [[
                f"{run.facets:,}", f"{rounded(run.seconds)} s ({verdict(run.seconds < 60)})",
                f"{gigabytes(run.peak_bytes)} ({verdict(run.peak_bytes < 1e9)})"]])}
