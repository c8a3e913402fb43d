"""Times spectral correction and 100 coherent channels beside NumPy.

Each is a whole process. The exit code is 3 if a target is missed.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from processes import HERE, ROOT, built_aleator, conclude, measure, typical

MOST_SECONDS = {"sea": 10.0, "wind": 5.0}
MOST_GIGABYTES = 1.0
WIND = """version: 1
time: {step: 0.1, points: 65536}
coherence: {model: davenport, decay: 10}
channels:
""" + "".join(
    f"  u{i}: {{position: [{5 * i}], std: 4, spectrum:"
    " {form: kaimal, speed: 30, height: 40, to: 5 Hz}}\n" for i in range(100))


def main() -> int:
    """Prints each cost, and the ratio to the peer."""
    aleator = built_aleator()
    missed = False
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "wind.yaml").write_text(WIND)
        studies = {
            "sea": [str(ROOT / "examples/history/sea.yaml"),
                    "--realizations", "1000"],
            "wind": [str(folder / "wind.yaml")]}
        for case, study in studies.items():
            command = [aleator, "history", *study, "--out", str(folder / case)]
            own = typical([measure(command, subprocess.DEVNULL)
                           for _ in range(3)])
            peer = measure([sys.executable, str(HERE / "history_peer.py"),
                            case, str(folder / "peer.npy")])
            print(f"{case:5} {own.seconds:5.1f} s {own.gigabytes:5.2f} GB; "
                  f"NumPy {peer.seconds:5.1f} s {peer.gigabytes:5.2f} GB; "
                  f"ratio {peer.seconds / own.seconds:.1f}")
            missed |= (own.seconds > MOST_SECONDS[case]
                       or own.gigabytes > MOST_GIGABYTES)
    return int(missed)


if __name__ == "__main__":
    conclude(main())
