"""Wiener filters from SciPy, and LMS and NLMS runs from padasip 1.2.2."""

import numpy as np
import padasip
from reference import write
from scipy import linalg, signal

Case = dict[str, object]

RNG = np.random.default_rng(10)
LENGTH = 160


def signals() -> tuple[np.ndarray, np.ndarray]:
    """Coloured noise at any level, and a noisy filtered copy of it."""
    level = 10 ** RNG.uniform(-3, 3)
    x = level * signal.lfilter(
        [1], [1, RNG.uniform(-0.9, 0.9)], RNG.normal(size=LENGTH)
    )
    d = signal.lfilter(RNG.normal(size=5), [1], x) + 0.1 * level * RNG.normal(
        size=LENGTH
    )
    return x, d


def wiener(taps: int) -> Case:
    x, d = signals()
    r, p = (signal.correlate(a, x)[LENGTH - 1 :][:taps] / LENGTH for a in (x, d))
    w = linalg.solve_toeplitz(r, p)
    left = np.convolve(w, x) - np.pad(d, (0, taps - 1))
    return {
        "x": x,
        "d": d,
        "w": w,
        "eigenvalues": linalg.eigvalsh(linalg.toeplitz(r)),
        "mse": [left @ left / LENGTH],
    }


def run(taps: int, normalized: bool) -> Case:
    x, d = signals()
    start = RNG.normal(size=taps)
    power = np.mean(x**2)
    if normalized:
        step, epsilon = RNG.uniform(0.05, 1.9), 0.01 * power
        rule = padasip.filters.FilterNLMS(taps, mu=step, eps=epsilon, w=start.copy())
    else:
        step, epsilon = RNG.uniform(0.01, 0.2) / (taps * power), 0
        # padasip leaves the 2 out of the update.
        rule = padasip.filters.FilterLMS(taps, mu=2 * step, w=start.copy())
    y, e, history = rule.run(d, linalg.toeplitz(x, np.zeros(taps)))
    return {
        "x": x,
        "d": d,
        "start": start,
        "step": step,
        "epsilon": epsilon,
        "y": y,
        "e": e,
        "w": rule.w,
        "lastWeight": history[:, -1],
    }


SIZES = (1, 2, 3, 5, 8, 21, 64)
write(
    "adaptive",
    {
        "wiener": [wiener(taps) for taps in SIZES],
        "lms": [run(taps, False) for taps in SIZES],
        "nlms": [run(taps, True) for taps in SIZES],
    },
)
