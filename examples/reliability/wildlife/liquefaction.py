"""A simplified liquefaction index q for each element, and its excursions.

q stands for the excess pore pressure over the initial effective stress.
It is 0 above the water table and in the clay at the base.
It is for illustration: the resistance's constants are invented.

Stress ratio of a half cycle with the peak a (Seed and Idriss):
    CSR = a/g * total/effective stress * (1 - 0.00765 depth)
Resistance at 15 cycles:
    CRR = 0.13 (1 + dilation/20) (0.42/porosity) (E/50 MPa)^0.25
Damage by Miner's rule, less what drains in the time factor T:
    D = sum (CSR/CRR)^3 / 30 * (1 - exp(-T))/T
Pore pressure (Seed, Martin and Lysmer):
    q = 2/pi asin(min(1, D)^(1/1.4))

The worst plane has the highest mean q. The response is the share of it
with q above 0.96.
"""

import csv
import itertools
import math

SIDE = 80.0
CELL = 10.0
WATER_TABLE = 1.2
TOP_OF_CLAY = 6.8
WATER, DRY, WET = 9.81e3, 15.7e3, 19.3e3
DRAINAGE_PATH = 3.0
SHAKING_TIME = 10.0
LIQUEFIED = 0.96

Cell = tuple[int, int]


def read(name: str) -> list[dict[str, float]]:
    with open(name, newline="") as file:
        return [{key: float(text) for key, text in row.items()
                 if key != "region"} for row in csv.DictReader(file)]


def demand(motions: list[dict[str, float]], cell: Cell) -> float:
    """Returns the sum of (a/g)^3 over the half cycles beneath a column."""
    east, north = ((index + 0.5) * CELL / SIDE for index in cell)
    motion = [(1 - north) * ((1 - east) * at["south-west"]
                             + east * at["south-east"])
              + north * ((1 - east) * at["north-west"]
                         + east * at["north-east"]) for at in motions]
    return sum((max(abs(a) for a in half) / 9.81) ** 3
               for _, half in itertools.groupby(motion, lambda a: a > 0))


def index(soil: dict[str, float], depth: float, cycles: float) -> float:
    if not WATER_TABLE < depth < TOP_OF_CLAY:
        return 0.0
    total = DRY * WATER_TABLE + WET * (depth - WATER_TABLE)
    ratio = (total / (total - WATER * (depth - WATER_TABLE))
             * (1 - 0.00765 * depth))
    resistance = (0.13 * (1 + soil["dilation"] / 20) * 0.42 / soil["porosity"]
                  * math.pow(soil["E"] / 50e6, 0.25))
    nu = soil["nu"]
    constrained = soil["E"] * (1 - nu) / ((1 + nu) * (1 - 2 * nu))
    time = (soil["permeability"] * constrained / WATER
            * SHAKING_TIME / DRAINAGE_PATH**2)
    damage = (cycles * (ratio / resistance) ** 3 / 30
              * -math.expm1(-time) / time)
    return 2 / math.pi * math.asin(math.pow(min(1, damage), 1 / 1.4))


def count_regions(cells: set[Cell]) -> int:
    """Counts the parts of a set whose cells join across edges."""
    left = set(cells)
    count = 0
    while left:
        count += 1
        front = {left.pop()}
        while front:
            front = left & {(i + di, j + dj) for i, j in front for di, dj
                            in ((1, 0), (-1, 0), (0, 1), (0, -1))}
            left -= front
    return count


def main() -> None:
    motions = read("history.csv")
    across = range(round(SIDE / CELL))
    demands = {(i, j): demand(motions, (i, j)) for i in across for j in across}
    planes: dict[float, dict[Cell, float]] = {}
    for place, soil in zip(read("elements.csv"), read("realization.csv")):
        cell = (int(place["x"] // CELL), int(place["y"] // CELL))
        depth = round(-place["z"], 3)
        planes.setdefault(depth, {})[cell] = index(soil, depth, demands[cell])
    depth = max(planes, key=lambda each: sum(planes[each].values()))
    worst = planes[depth]
    print("depth", depth)
    print("mean-q", sum(worst.values()) / len(worst))
    for level in (0.3, 0.5, 0.7, 0.9):
        above = {cell for cell, q in worst.items() if q > level}
        print(f"area-{level}", len(above) * CELL**2)
        print(f"regions-{level}", count_regions(above))
    print(sum(q > LIQUEFIED for q in worst.values()) / len(worst))


if __name__ == "__main__":
    main()
