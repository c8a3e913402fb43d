"""Prints the strength of a cable of parallel wires that share one strain.

A wire is as strong as its weakest point within the clamping length, after
corrosion, and breaks at the elongation of that point.
"""

import csv
import math
import sys

POINTS_PER_WIRE = 20
RADIUS = 2.45e-3
MODULUS = 200e9


def weakest(points: list[dict[str, str]], loss: float) -> tuple[float, float]:
    """Returns a wire's breaking force and strain."""
    return min(
        (float(point["strength"]) * math.pi
         * max(0.0, RADIUS - loss * float(point["pitting"])) ** 2,
         float(point["elongation"])) for point in points)


def force(wires: list[tuple[float, float]], strain: float) -> float:
    """Returns the force in the unbroken wires, which are elastic-plastic."""
    elastic = MODULUS * math.pi * RADIUS**2 * strain
    return sum(min(elastic, most) for most, limit in wires if limit >= strain)


def main() -> None:
    with open("realization.csv", newline="") as file:
        rows = list(csv.DictReader(file))
    wires = [weakest(rows[first:first + POINTS_PER_WIRE], float(sys.argv[1]))
             for first in range(0, len(rows), POINTS_PER_WIRE)]
    print("sum-of-minima", sum(most for most, _ in wires))
    # The force peaks just before a wire breaks.
    print(max(force(wires, limit) for _, limit in wires))


if __name__ == "__main__":
    main()
