"""Runs the JMH benchmarks with the Vector API and without it."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from processes import built_class_path


def scores(*options: str) -> dict[str, float]:
    """Returns each benchmark's least nanoseconds under some JVM options."""
    path = built_class_path()
    with tempfile.TemporaryDirectory() as folder:
        results = Path(folder) / "results.json"
        subprocess.run(
            ["java", *options, "-cp", path, "org.openjdk.jmh.Main", "-foe",
             "true", "-rf", "json", "-rff", str(results)],
            check=True, capture_output=True)
        return {run["benchmark"].split(".")[-1]:
                min(run["primaryMetric"]["rawData"][0])
                for run in json.loads(results.read_text())}


def main() -> int:
    """Prints both times and the gain."""
    # In turns, and the best of each, since a shared machine's speed drifts.
    rounds = [(scores("--add-modules=jdk.incubator.vector"), scores())
              for _ in range(2)]
    for name in rounds[0][0]:
        vector, scalar = (min(pair[k][name] for pair in rounds)
                          for k in (0, 1))
        print(f"{name:28} {vector:6.2f} ns, scalar {scalar:6.2f} ns, "
              f"gain {scalar / vector:.1f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
