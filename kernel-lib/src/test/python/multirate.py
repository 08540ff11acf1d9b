"""Rate changes by SciPy's upfirdn and resample_poly."""

import math

import numpy as np
from reference import write
from scipy import signal

rng = np.random.default_rng(12)
RATIOS = [
    (1, 1),
    (1, 2),
    (2, 1),
    (3, 2),
    (2, 3),
    (4, 6),
    (5, 5),
    (1, 13),
    (7, 1),
    (147, 160),
]


def case(up: int, down: int, length: int, taps: int) -> dict[str, object]:
    x, h = rng.normal(size=length), rng.normal(size=taps)
    if taps == 9:
        h[[0, -2, -1]] = (
            0  # Zeros at the ends still count towards the delay and the length.
        )
    result: dict[str, object] = {
        "up": up,
        "down": down,
        "x": x,
        "h": h,
        "upfirdn": signal.upfirdn(h, x, up, down),
        "resampled": signal.resample_poly(x, up, down),
    }
    if math.gcd(up, down) == 1 and up != down:
        result["own"] = signal.resample_poly(x, up, down, window=h)
    return result


SIZES = [(1, 1), (2, 9), (23, 2), (40, 9), (61, 32)]
write(
    "multirate", {"rates": [case(*ratio, *size) for ratio in RATIOS for size in SIZES]}
)
