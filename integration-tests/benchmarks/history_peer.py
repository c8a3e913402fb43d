"""The two history benchmarks as the textbooks have them, in NumPy."""

import sys

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
RANDOM = np.random.default_rng(1)


def reshaped(x: Array, skewness: float, kurtosis: float) -> Array:
    """Takes a Newton step of a Hermite cubic on a standardised signal."""
    square = x * x
    cube = square * x
    own = np.array([cube.mean(), square @ square / x.size])
    shapes = np.array([square - 1 - own[0] * x, cube - own[0] - own[1] * x])
    slopes = np.array([3 * square, 4 * cube]) @ shapes.T / x.size
    step = np.linalg.solve(slopes, np.array([skewness, kurtosis]) - own)
    return np.asarray(x + step @ shapes)


def corrected(count: int, points: int, step: float) -> Array:
    """Returns realizations with the sea example's spectrum and moments."""
    ratio = np.fft.rfftfreq(points, step)[1:] / 0.1
    peak = np.exp(-((ratio - 1) / np.where(ratio <= 1, 0.07, 0.09))**2 / 2)
    sizes = np.r_[0, np.sqrt(ratio**-5 * np.exp(-1.25 / ratio**4) * 6**peak)]
    sizes /= np.fft.irfft(sizes).std()
    rows = RANDOM.standard_normal((count, points))
    for row in rows:
        for _ in range(200):
            series = np.fft.rfft(row)
            row[:] = np.fft.irfft(series * sizes / (abs(series) + 1e-300))
            square = row * row
            if max(abs(square @ row / points / 0.5 - 1),
                   abs(square @ square / points / 4.5 - 1)) < 0.005:
                break
            row[:] = reshaped(row, 0.5, 4.5)
    return rows


def coherent(channels: int, points: int, step: float) -> Array:
    """Returns wind at places 5 m apart, with a factor at each frequency."""
    hertz = np.fft.rfftfreq(points, step)
    apart = 5 * abs(np.arange(channels)[:, None] - np.arange(channels))
    series = np.zeros((hertz.size, channels), complex)
    for k in range(1, hertz.size):
        factor = np.linalg.cholesky(np.exp(-hertz[k] * 10 * apart / 30))
        parts = factor @ RANDOM.standard_normal((channels, 2))
        series[k] = parts @ [1, 1j] * (1 + 50 * hertz[k] * 40 / 30)**(-5 / 6)
    return np.fft.irfft(series.T)


if __name__ == "__main__":
    np.save(sys.argv[2], corrected(1000, 16384, 0.5) if sys.argv[1] == "sea"
            else coherent(100, 65536, 0.1))
