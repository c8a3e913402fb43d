"""OpenTURNS runs its own FORM on the bar of study.yaml, and prints beta.

Aleator gives it the dimension, the map from normals to E, and the adjoint.
Run it with PYTHONPATH="$(aleator home)/lib/python".
"""

from pathlib import Path
from typing import Any

import numpy as np
import openturns as ot

import aleator

STRESS_TIMES_LENGTH = 1e6 * 0.1
LIMIT = 0.55e-3


def main() -> None:
    field = aleator.Field(Path(__file__).with_name("study.yaml"))

    def utilisation(normals: Any) -> list[float]:
        moduli = field.realize_normals(normals).values("E")
        return [float(np.sum(STRESS_TIMES_LENGTH / moduli)) / LIMIT]

    def gradient(normals: Any) -> Any:
        moduli = field.realize_normals(normals).values("E")
        derivatives = {"E": -STRESS_TIMES_LENGTH / moduli**2 / LIMIT}
        return field.adjoint(normals, derivatives)[:, np.newaxis]

    count = field.normal_count
    response = ot.CompositeRandomVector(
        ot.PythonFunction(count, 1, utilisation, gradient=gradient),
        ot.RandomVector(ot.Normal(count)))
    form = ot.FORM(ot.AbdoRackwitz(),
                   ot.ThresholdEvent(response, ot.Greater(), 1.0),
                   [0.0] * count)
    form.run()
    print(form.getResult().getHasoferReliabilityIndex())


if __name__ == "__main__":
    main()
