"""Measures the C library: reads, opening, and memory over many cycles.

The exit code is 3 if it misses its targets. Needs a C compiler.
"""

import statistics
import subprocess
import tempfile
from pathlib import Path

from processes import HERE, ROOT, built_aleator, conclude, measure

MOST_NANOSECONDS = 20.0
MOST_SECONDS = 2.0
MOST_GROWTH = 0.02
SMALL = """{version: 1, grid: {size: [4], cells: [8]}, support: centroid,
  regions: {all: {correlation: {model: exponential, theta: 2},
    properties: {E: {distribution: normal, mean: 30e6, cov: 0.1}}}}}
"""


def build(aleator: str, program: Path) -> None:
    """Compiles the measuring host."""
    home = subprocess.check_output([aleator, "home"], text=True).strip()
    subprocess.run(
        ["cc", "-O2", "-Wall", "-Wextra", "-Werror", f"-I{home}/include",
         str(HERE / "native_speed.c"), f"-L{home}/lib",
         f"-Wl,-rpath,{home}/lib", "-laleator", "-o", str(program)],
        check=True)


def figures(*command: object) -> dict[str, float]:
    """Runs the host, and reads what it prints."""
    lines = subprocess.check_output(list(map(str, command)), text=True)
    return {name: float(value)
            for name, value in map(str.split, lines.splitlines())}


def reads_are_fast(program: Path) -> bool:
    """Prints the cost of a read. Shuffled reads mostly time the memory."""
    slowest = 0.0
    for name, run, gap in (("no gaps", 1, 1), ("gaps up to 10", 1, 10),
                           ("gaps up to 1e9", 1, 10**9),
                           ("100 distant runs", 1000, 10**9)):
        found = figures(program, "read", run, gap)
        slowest = max(slowest, found["ordered"])
        for order in ("ordered", "shuffled"):
            ratio = found[f"{order}-peer"] / found[order]
            print(f"{name}, {order}: {found[order]:.1f} ns a value, "
                  f"{ratio:.1f} times bsearch's speed")
    return slowest <= MOST_NANOSECONDS


def opening_is_fast(aleator: str, program: Path) -> bool:
    """Prints the first open of a process, beside the command's bare start."""
    slowest = 0.0
    for study in ("hosts/bar.yaml", "slope/study.yaml"):
        runs = [(figures(program, "open", ROOT / "examples" / study)["open"],
                 measure([aleator, "home"], subprocess.DEVNULL).seconds)
                for _ in range(5)]
        ours = statistics.median(run[0] for run in runs)
        bare = statistics.median(run[1] for run in runs)
        slowest = max(slowest, ours)
        print(f"{study}: opens in {ours:.2f} s, "
              f"{ours / bare:.1f} times 'aleator home'")
    return slowest < MOST_SECONDS


def memory_is_flat(program: Path) -> bool:
    """Prints the resident memory after each round of cycles."""
    study = program.with_name("small.yaml")
    study.write_text(SMALL)
    sizes = list(figures(program, "cycle", study).values())
    print("after each 10,000 cycles:", *(f"{size:.1f} MB" for size in sizes))
    return sizes[1] <= sizes[0] * (1 + MOST_GROWTH)


def main() -> int:
    """Runs the three measurements."""
    aleator = built_aleator()
    with tempfile.TemporaryDirectory() as name:
        program = Path(name, "native_speed")
        build(aleator, program)
        return 0 if all([reads_are_fast(program),
                         opening_is_fast(aleator, program),
                         memory_is_flat(program)]) else 1


if __name__ == "__main__":
    conclude(main())
