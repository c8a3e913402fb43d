"""Settlement of a strip footing on synthetic random soil, solved by GetFEM.

Run it with the distribution's lib/python on PYTHONPATH. The argument is the
coefficient of variation of E (default 0.3).
"""

import sys

import getfem as gf
import numpy as np

import aleator

WIDTH, DEPTH = 20.0, 8.0
FOOTING = 4.0
PRESSURE = 100e3
NU = 0.3
BASE, SIDES, LOADED = 1, 2, 3


def random_soil(mesh: gf.Mesh, cov: float) -> aleator.Field:
    """Opens a field on GetFEM's own nodes and elements."""
    study = aleator.Study({"version": 1, "seed": 1, "regions": {"all": {
        "correlation": {"model": "exponential", "theta": [10, 2]},
        "properties": {
            "E": {"distribution": "lognormal", "mean": 30e6, "cov": cov}}}}})
    corners = mesh.pid_from_cvid()[0].reshape(-1, 4)
    study.nodes(mesh.pid(), mesh.pts().T)
    # GetFEM numbers a quadrilateral row by row, and VTK round its edge.
    study.elements("quad4", mesh.cvid(), corners[:, [0, 1, 3, 2]])
    return aleator.Field(study)


def settlements(cov: float, footing: float, count: int) -> list[float]:
    """Returns the greatest settlement in each of some realizations."""
    mesh = gf.Mesh("cartesian", np.linspace(0, WIDTH, 31),
                   np.linspace(-DEPTH, 0, 13))
    for region, normals in ((BASE, [[0, -1]]), (SIDES, [[-1, 0], [1, 0]])):
        mesh.set_region(region, np.hstack([
            mesh.outer_faces_with_direction(np.array(normal, float), 0.01)
            for normal in normals]))
    mesh.set_region(LOADED, mesh.outer_faces_in_box(
        [(WIDTH - footing) / 2 - 1e-6, -1e-6],
        [(WIDTH + footing) / 2 + 1e-6, 1e-6]))
    moves, constants = gf.MeshFem(mesh, 2), gf.MeshFem(mesh, 1)
    moves.set_classical_fem(2)
    constants.set_classical_discontinuous_fem(0)
    rule = gf.MeshIm(mesh, 4)

    model = gf.Model("real")
    model.add_fem_variable("u", moves)
    model.add_fem_data("E", constants)
    model.add_initialized_data("nu", [NU])
    model.add_isotropic_linearized_elasticity_pstrain_brick(
        rule, "u", "E", "nu")
    model.add_source_term_brick(rule, "u", f"[0, {-PRESSURE}]", LOADED)
    model.add_Dirichlet_condition_with_multipliers(rule, "u", 2, BASE)
    model.add_normal_Dirichlet_condition_with_multipliers(rule, "u", 2, SIDES)

    results = []
    moduli = np.empty(constants.nbdof())
    unknown_of_element = constants.basic_dof_from_cvid()[0]
    with random_soil(mesh, cov) as soil:
        for index in range(count):
            soil.realize(index)
            moduli[unknown_of_element] = soil.values("E", mesh.cvid())
            model.set_variable("E", moduli)
            model.solve()
            results.append(-float(model.variable("u")[1::2].min()))
    return results


if __name__ == "__main__":
    gf.util_trace_level(0)
    found = settlements(float(sys.argv[1]) if sys.argv[1:] else 0.3,
                        FOOTING, 10)
    print(f"Settlement: mean {1e3 * np.mean(found):.1f} mm, "
          f"standard deviation {1e3 * np.std(found, ddof=1):.1f} mm")
