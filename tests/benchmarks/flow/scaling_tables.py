"""How Zonda's time and memory go with the threads and the cells."""

from timing import Timing, gigabytes, middle, rounded, table, verdict
from zonda_run import run_zonda

JOB_STEPS = 50_000


def cavity(divisions: int) -> tuple[str, ...]:
    return f"mesh.divisions=[{divisions},{divisions},{divisions}]", "mesh.grading=[4,4,4]"


def serial_seconds(run: Timing, activity: str | None = None) -> float:
    return sum(kernel["serial"] for name, kernel in run.kernels.items() if activity in (None, name))


def threads() -> dict[str, str]:
    rows = []
    for title, name, settings, runs in (("`cylinder-3d`", "cylinder-3d", (), 3),
                                        ("`cavity-3d` on 48³ cells", "cavity-3d", cavity(48), 3),
                                        ("`ahmed`", "ahmed", (), 1)):
        pairs = [(run_zonda(name, 1, *settings), run_zonda(name, 2, *settings)) for _ in range(runs)]
        one, two = (middle(side) for side in zip(*pairs))
        gain, serial = one.seconds / two.seconds, serial_seconds(two) / one.seconds
        rows.append([title, rounded(one.seconds) + " s", rounded(two.seconds) + " s",
                     f"{gain:.2f} ({verdict(gain >= 1.7)})", f"{serial:.1%} ({verdict(serial < 0.03)})",
                     f"{serial_seconds(two, 'files') / one.seconds:.1%}"])
    return {"threads": table(["Run", "One thread", "Two", "Ratio (target 1.7)", "Serial share (target 3%)",
                              "Of that, files"], rows)}


def size() -> dict[str, str]:
    before, large = run_zonda("cavity-3d", 2, *cavity(48)), run_zonda("cavity-3d", 2, *cavity(96))
    small = middle([before, *(run_zonda("cavity-3d", 2, *cavity(48)) for _ in range(2))])
    time, memory = large.seconds / small.seconds, large.peak_bytes / small.peak_bytes
    rows = [[f"{run.cells:,}", str(len(run.step_ends)), rounded(run.seconds) + " s", gigabytes(run.peak_bytes)]
            for run in (small, large)]
    rows.append(["Ratio (target)", "", f"{time:.1f} (10: {verdict(time <= 10)})",
                 f"{memory:.1f} (8.5: {verdict(memory <= 8.5)})"])
    return {"size": table(["Hexahedra", "Iterations", "Time", "Memory"], rows)}


def explicit() -> dict[str, str]:
    run = run_zonda("large-eddies")
    return {"explicit": table(["Tetrahedra", "A step", "Memory (target)", f"{JOB_STEPS:,} steps"], [[
        f"{run.cells:,}", rounded(run.step_seconds()) + " s",
        f"{gigabytes(run.peak_bytes)} (1.5: {verdict(run.peak_bytes < 1.5e9)})",
        rounded(JOB_STEPS * run.step_seconds() / 3600) + " hours"]])}
