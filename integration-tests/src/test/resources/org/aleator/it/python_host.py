"""Tests the Python module against the files of the commands.

Run it in a folder with `slope` from `sample` and `bars` from `identify`, with
EXAMPLES set to the examples' folder.
"""

import csv
import dataclasses
import os
import unittest
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import aleator
import settlement

EXAMPLES = Path(os.environ["EXAMPLES"])
TRUSS = EXAMPLES / "truss/plane/truss.yaml"
CLAY = {"correlation": {"model": "exponential", "theta": 2}, "properties": {
    "g": {"distribution": "normal", "mean": 10, "std": 1}}}


def rows(path):
    with open(path) as file:
        return list(csv.DictReader(file))


def two_bars(regions):
    study = aleator.Study({"version": 1, "regions": regions})
    study.nodes([1, 2, 3], [0, 1, 2])
    study.elements("line2", [7], [[1, 2]], "clay")
    return study.elements("line2", [5_000_000_000], [[2, 3]], "rock")


def covariance(field):
    """The field is linear in its normals, so this is exact."""
    columns = np.array([field.realize_normals(unit).values("g") - 10
                        for unit in np.eye(field.normal_count)])
    return columns.T @ columns


class Fields(unittest.TestCase):
    def test_values_are_those_of_sample(self):
        with aleator.Field(EXAMPLES / "slope/study.yaml") as field:
            assert_array_equal(field.ids, [
                int(row["id"]) for row in rows("slope/elements.csv")])
            field.realize(3)
            for name in field.properties:
                assert_array_equal(field.values(name),
                                   np.load(f"slope/{name}.npy")[0])
            moduli = field.values("E")
            field.realize_normals(field.normals(3))
            assert_array_equal(field.values("E", field.ids[::-7]),
                               moduli[::-7])
            self.assertEqual(field.value("E", field.ids[9]), moduli[9])

    def test_own_elements_have_the_variance_of_a_segment(self):
        field = aleator.Field(two_bars({"all": CLAY}))
        assert_array_equal(field.ids, [7, 5_000_000_000])
        assert_allclose(np.diag(covariance(field)), 2 / np.e, rtol=0.01)

    def test_points_have_the_point_covariance(self):
        places = np.array([0.2, 0.8, 1.5])
        field = aleator.Field(two_bars({"all": CLAY}).points(
            [7, 7, 5_000_000_000], places))
        assert_allclose(covariance(field),
                        np.exp(-abs(places - places[:, None])), atol=1e-6)
        self.assertEqual(field.value("g", 7, 2), field.values("g")[1])
        with self.assertRaisesRegex(aleator.AleatorError, "point 3"):
            field.value("g", 7, 3)

    def test_modes_add_up_to_the_field(self):
        field = aleator.Field(
            two_bars({"all": CLAY}).set("method", "karhunen-loeve"))
        normals = field.normals(1)
        assert_allclose(field.realize(1).values("g"), 10 + sum(
            mode.eigenvalue**0.5 * normals[mode.normal] * mode.shape
            for mode in field.modes("g")))

    def test_a_point_outside_its_element_is_refused(self):
        with self.assertRaisesRegex(aleator.AleatorError, "outside"):
            aleator.Field(two_bars({"all": CLAY}).points([7], [-0.577]))

    def test_a_missing_value_is_never_a_number(self):
        field = aleator.Field(two_bars(
            {"clay": CLAY, "rock": {"properties": {"E": 5}}})).realize(0)
        assert_array_equal(field.values("E"), [np.nan, 5])
        with self.assertRaisesRegex(aleator.AleatorError, "no property 'E'"):
            field.values("E", [7])
        with self.assertRaises(ValueError):
            field.values("g", [7.5])
        with self.assertRaises(OverflowError):
            field.value("g", 2**64 + 7)
        with self.assertRaises(aleator.AleatorError):
            field.realize_normals([np.nan] * field.normal_count)
        field.close()
        with self.assertRaises(aleator.AleatorError):
            field.value("g", 7)

    def test_ids_of_any_spread_find_their_rows(self):
        random = np.random.default_rng(1)
        for _ in range(40):
            count = int(random.integers(1, 200))
            gaps = random.integers(1, 2**random.integers(1, 55), count)
            gaps[random.random(count) < random.choice([0, 0.9])] = 1
            ids = random.permutation(np.cumsum(gaps))
            nodes = np.arange(count + 1)
            study = aleator.Study({"version": 1, "regions": {"all": CLAY}})
            study.set("support", "centroid").nodes(nodes, nodes)
            study.elements("line2", ids, np.c_[nodes[:-1], nodes[1:]])
            field = aleator.Field(study).realize(0)
            assert_array_equal(field.values("g", field.ids), field.values("g"))
            for absent in np.setdiff1d([ids - 1, ids + 1], ids):
                with self.assertRaises(aleator.AleatorError):
                    field.value("g", absent)

    def test_warnings_are_shown(self):
        with self.assertWarns(aleator.AleatorWarning):
            aleator.Field(two_bars({"clay": CLAY}))

    def test_getfem_gives_the_settlement_of_a_confined_layer(self):
        nu = settlement.NU
        modulus = 30e6 * (1 - nu) / ((1 + nu) * (1 - 2 * nu))
        assert_allclose(settlement.settlements(0, settlement.WIDTH, 1),
                        settlement.PRESSURE * settlement.DEPTH / modulus)
        self.assertNotAlmostEqual(*settlement.settlements(0.3, 4, 2), 5)


class Trusses(unittest.TestCase):
    def test_bars_are_those_of_identify(self):
        test = aleator.Study(TRUSS)
        table = np.loadtxt(TRUSS.with_name("strains.csv"), delimiter=",",
                           skiprows=1)
        for case in range(1, 6):
            test.strains(f"L{case}", table[:, 0], table[:, case])
        for source in (TRUSS, test):
            bars = aleator.Identification(source).bars
            for row in rows("bars/bars.csv"):
                bar = bars[int(row["bar"])]
                self.assertEqual(bar.status, row["status"])
                assert_allclose(dataclasses.astuple(bar.stiffness), [
                    float(row[key]) for key in ("ea", "std", "low", "high")])

    def test_a_model_that_does_not_fit_gives_no_numbers(self):
        test = aleator.Study(TRUSS).set(
            "supports", {1: ["x", "y"], 2: ["x"]})
        with self.assertRaises(aleator.AleatorError) as caught:
            aleator.Identification(test)
        self.assertEqual(caught.exception.code, 7)
        self.assertIs(caught.exception.code, aleator.ErrorCode.MISFIT)

    def test_a_second_reading_is_refused(self):
        test = aleator.Study(TRUSS)
        test.strains("L1", [1, 2], [5, 6])
        for bars in ([3, 3], [3, 2]):
            with self.assertRaisesRegex(aleator.AleatorError, "two strains"):
                test.strains("L1", bars, [7, 8])
        test.strains("L1", [3], [7])


if __name__ == "__main__":
    unittest.main()
