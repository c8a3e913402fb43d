"""Runs the benchmarks: all of them, or those that are named.

Each prints its figures beside its peers'. The exit code is 1 if one misses
a target, and 2 if one fails.
"""

import argparse
import subprocess
import sys

from processes import HERE, MISSED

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
    codes = {}
    for name in names:
        print(f"\n== {name}", flush=True)
        script, *arguments = BENCHMARKS[name]
        codes[name] = subprocess.call(
            [sys.executable, str(HERE / script), *arguments])
    missed = [name for name in codes if codes[name] == MISSED]
    failed = [name for name in codes if codes[name] not in (0, MISSED)]
    print("\nMissed:", ", ".join(missed) or "none")
    print("Failed:", ", ".join(failed) or "none")
    return 2 if failed else 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
