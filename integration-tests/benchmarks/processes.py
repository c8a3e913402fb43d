"""Times whole processes."""

import functools
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
# The exit code for a missed target. Python gives 1 for an exception.
MISSED = 3


class Cost(NamedTuple):
    """What one process took."""

    seconds: float
    gigabytes: float


def measure(command: list[str], output: int | None = None) -> Cost:
    """Runs a command and returns its wall time and peak resident memory."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=output, stderr=output) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed")
    return Cost(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9)


def conclude(missed: object) -> None:
    """Ends a benchmark, telling a missed target from a failure."""
    sys.exit(MISSED if missed else 0)


def typical(runs: list[Cost]) -> Cost:
    """Returns the median time and the greatest memory."""
    return Cost(statistics.median(run.seconds for run in runs),
                max(run.gigabytes for run in runs))


def built_aleator() -> str:
    """Returns the command, having built it outside the timing."""
    aleator = str(ROOT / "aleator")
    subprocess.run([aleator, "--version"], check=True,
                   stdout=subprocess.DEVNULL)
    return aleator


@functools.cache
def built_class_path() -> str:
    """Builds the benchmarks that are in Java, and returns their class path."""
    module = HERE / "kernels"
    build = subprocess.run(
        ["mvn", "-B", "-q", "-Dquick", "-DskipTests", "-am", "-pl",
         str(module.relative_to(ROOT)), "package"],
        cwd=ROOT, capture_output=True, text=True)
    if build.returncode != 0:
        sys.exit(build.stdout + build.stderr)
    return f"{module}/target/test-classes:{module}/target/dependency/*"
