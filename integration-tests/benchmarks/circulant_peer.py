"""Circulant embedding in SciPy on two threads, with two fields a transform.

Usage: circulant_peer.py AXES CELLS THETA REALIZATIONS OUT.npy
The torus ends where the correlation is 0.001. The covariance error is written
to OUT.npy.error.
"""

import math
import sys
from pathlib import Path

import numpy as np
from scipy import fft

SIGMA = math.sqrt(math.log1p(0.3 ** 2))
MEAN = 30e6


def main(axes: int, cells: int, theta: float, count: int, out: str) -> None:
    """Writes lognormal point values, realizations by cells."""
    size = fft.next_fast_len(cells + math.ceil(theta * math.log(1e3) / 2))
    lag = np.minimum(np.arange(size), size - np.arange(size)) ** 2
    squared = sum(np.meshgrid(*[lag] * axes, sparse=True))
    powers = fft.fftn(np.exp(-2 * np.sqrt(squared) / theta), workers=2).real
    wrapped = math.exp(-2 * (size - cells + 1) / theta)
    clipped = -np.minimum(powers, 0).mean()
    Path(out + ".error").write_text(str(wrapped + clipped))
    amplitudes = SIGMA * np.sqrt(np.maximum(powers, 0) / powers.size)
    random = np.random.default_rng(1)
    with open(out, "wb") as file:
        np.lib.format.write_array_header_1_0(
            file, {"descr": "<f8", "fortran_order": False,
                   "shape": (count, cells ** axes)})
        for _ in range(count // 2):
            waves = random.standard_normal(2 * powers.size).view(complex)
            waves = waves.reshape(powers.shape)
            waves *= amplitudes
            pair = fft.fftn(waves, workers=2, overwrite_x=True)
            pair = pair[(slice(cells),) * axes]
            for field in (pair.real, pair.imag):
                np.exp(field + math.log(MEAN) - SIGMA ** 2 / 2).tofile(file)


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]),
         int(sys.argv[4]), sys.argv[5])
