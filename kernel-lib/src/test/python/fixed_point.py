"""Fixed-point results in exact fractions, and NumPy's floating-point bit patterns."""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np
from reference import write
from scipy import signal

ROUNDINGS: dict[str, Callable[[Fraction], int]] = {
    "NEAREST": lambda v: math.floor(v + Fraction(1, 2)),
    "NEAREST_EVEN": round,
    "FLOOR": math.floor,
    "TOWARD_ZERO": math.trunc,
}
MODES = [
    (rounding, overflow) for rounding in ROUNDINGS for overflow in ("SATURATE", "WRAP")
]
rng = np.random.default_rng(9)


def store(value: Fraction, bits: int, rounding: str, overflow: str) -> int:
    code, half = ROUNDINGS[rounding](value), 1 << (bits - 1)
    if overflow == "WRAP":
        return (code + half) % (2 * half) - half
    return max(-half, min(half - 1, code))


def rounded(values: list[float], bits: int) -> list[Fraction]:
    """With the most fraction bits that leave every code inside the word."""
    for shift in reversed(range(bits)):
        codes = [ROUNDINGS["NEAREST"](Fraction(v) * 2**shift) for v in values]
        if all(-(1 << (bits - 1)) <= code < 1 << (bits - 1) for code in codes):
            return [Fraction(code, 2**shift) for code in codes]
    raise ValueError("the coefficients do not fit")


def run(
    b: list[float], a: list[float], x: list[int], bits: int, mode: tuple[str, str]
) -> list[int]:
    weights = rounded(b + a[1:], bits)
    y: list[int] = []
    for n in range(len(x)):
        past = [x[n - k] if k <= n else 0 for k in range(len(b))]
        past += [-y[n - k] if k <= n else 0 for k in range(1, len(a))]
        total = sum((w * v for w, v in zip(weights, past, strict=True)), Fraction(0))
        y.append(store(total, bits, *mode))
    return y


def filter_case(
    bits: int, mode: tuple[str, str], *, recursive: bool
) -> dict[str, object]:
    half = 1 << (bits - 1)
    x = (
        [-half] * 12
        + [half - 1] * 12
        + rng.integers(-half, half, 60).tolist()
        + [0] * 20
    )
    case: dict[str, object] = {
        "bits": bits,
        "rounding": mode[0],
        "overflow": mode[1],
        "x": x,
    }
    if not recursive:
        taps = rng.uniform(-0.7, 1.2, rng.integers(1, 20)).tolist()
        return case | {"taps": taps, "y": run(taps, [1.0], x, bits, mode)}
    rows = signal.ellip(rng.integers(2, 7), 1, 30, rng.uniform(0.25, 0.7), output="sos")
    y = x
    for row in rows.tolist():
        y = run(row[:3], row[3:], y, bits, mode)
    return case | {"sections": rows.ravel(), "y": y}


def word_case(bits: int, mode: tuple[str, str]) -> dict[str, object]:
    half, fraction = 1 << (bits - 1), int(rng.integers(0, bits))
    a = [-half, -half, half - 1, *rng.integers(-half, half, 30).tolist()]
    b = [-half, half - 1, half - 1, *rng.integers(-half, half, 30).tolist()]
    ties = (rng.integers(-3 * half, 3 * half, 20) / 2 ** (fraction + 1)).tolist()
    x = [1e300, -1e300, -1e-300, *ties, *rng.normal(0, half / 2**fraction, 20).tolist()]
    pairs = list(zip(a, b, strict=True))
    return {
        "bits": bits,
        "fraction": fraction,
        "rounding": mode[0],
        "overflow": mode[1],
        "a": a,
        "b": b,
        "x": x,
        "codes": [store(Fraction(v) * 2**fraction, bits, *mode) for v in x],
        "sums": [store(Fraction(p + q), bits, *mode) for p, q in pairs],
        "products": [
            store(Fraction(p * q, 2**fraction), bits, *mode) for p, q in pairs
        ],
    }


def half_case() -> dict[str, object]:
    edges = [
        65504,
        65519.99,
        65520,
        2.0**-24,
        2.0**-25,
        3 * 2.0**-25,
        2049,
        2051,
        2047.5,
    ]
    x = np.concatenate(
        [edges, rng.normal(size=500) * 2.0 ** rng.integers(-28, 18, 500)]
    )
    with np.errstate(over="ignore"):
        return {"x": x, "patterns": x.astype(np.float16).view(np.uint16)}


write(
    "fixed-point",
    {
        "words": [
            word_case(bits, mode) for bits in (2, 4, 9, 16, 32) for mode in MODES
        ],
        "filters": [
            filter_case(bits, mode, recursive=recursive)
            for bits in (10, 16, 24)
            for mode in MODES
            for recursive in (False, True)
        ],
        "half": [half_case()],
    },
)
