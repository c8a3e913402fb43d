"""Runs the benchmarks: all of them, or those that are named.

Each prints its figures beside its peers'. The exit code is 1 if one misses
a target.
"""

import argparse
import subprocess
import sys

from processes import HERE

BENCHMARKS = {
    "first": ["field_speed.py", "first"],
    "slope": ["field_speed.py", "slope"],
    "square": ["field_speed.py", "square"],
    "cube": ["field_speed.py", "cube"],
    "tetrahedra": ["field_speed.py", "tetrahedra"],
    "scaling": ["scaling.py"],
    "kernels": ["kernel_speed.py"],
    "generators": ["generators.py"],
    "modes": ["modes_speed.py"],
    "translation": ["translation.py"],
    "site": ["site_speed.py"],
    "history": ["history_speed.py"],
    "reliability": ["reliability_speed.py"],
    "native": ["native_speed.py"],
    "truss": ["truss_speed.py"],
}


def main() -> int:
    """Runs each benchmark as a process of its own."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME",
                        help=", ".join(BENCHMARKS))
    names = parser.parse_args().names or list(BENCHMARKS)
    for name in set(names) - set(BENCHMARKS):
        parser.error(f"'{name}' is none of {', '.join(BENCHMARKS)}")
    missed = []
    for name in names:
        print(f"\n== {name}", flush=True)
        script, *arguments = BENCHMARKS[name]
        if subprocess.call([sys.executable, str(HERE / script), *arguments]):
            missed.append(name)
    print("\nMissed or failed:", ", ".join(missed) or "none")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
