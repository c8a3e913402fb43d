"""Times examples/slope/speed.yaml against OpenTURNS' H-matrix sampler.

Both run as whole processes, one after the other, on the same mesh. The exit
code is 1 if Aleator misses its targets. Needs gmsh, meshio and OpenTURNS.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from processes import HERE, ROOT, built_aleator, measure, typical

LEAST_RATIO = 5.0
MOST_GIGABYTES = 1.5


def write_case(folder: Path) -> None:
    """Writes the study and its mesh of about 100,000 triangles."""
    example = ROOT / "examples" / "slope"
    shutil.copy(example / "speed.yaml", folder)
    subprocess.run(
        ["gmsh", "-2", str(example / "slope.geo"), "-setnumber", "h", "0.144",
         "-v", "0", "-o", str(folder / "slope-100k.msh")],
        check=True)


def main() -> int:
    """Prints both costs and their ratio."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--realizations", default="1000")
    parser.add_argument("--repeats", type=int, default=3,
                        help="runs of Aleator, of which the median counts")
    options = parser.parse_args()
    aleator = built_aleator()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_case(folder)
        runs = []
        for _ in range(options.repeats):
            runs.append(measure(
                [aleator, "sample", str(folder / "speed.yaml"),
                 "--out", str(folder / "out"),
                 "--realizations", options.realizations]))
            summary = json.loads((folder / "out/summary.json").read_text())
            shutil.rmtree(folder / "out")
        peer = measure(
            [sys.executable, str(HERE / "openturns_peer.py"),
             str(folder / "slope-100k.msh"), options.realizations,
             str(folder / "peer.npy")])
    ours = typical(runs)
    ratio = peer.seconds / ours.seconds
    print(f"{summary['rows']} elements, {options.realizations} realizations, "
          f"covariance error {summary['covariance-error']:.4f}")
    for label, cost in (("Aleator", ours), ("OpenTURNS", peer)):
        print(f"{label:10} {cost.seconds:6.1f} s {cost.gigabytes:5.2f} GB")
    print(f"ratio {ratio:.1f} (targets: {LEAST_RATIO:g} or more, "
          f"under {MOST_GIGABYTES} GB)")
    return 0 if ratio >= LEAST_RATIO and ours.gigabytes < MOST_GIGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
