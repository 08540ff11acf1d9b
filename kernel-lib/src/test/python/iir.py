"""SciPy's answers for the tests of dsplab.iir."""

import numpy as np
from numpy.typing import NDArray
from reference import write
from scipy import linalg, signal

Case = dict[str, object]
Floats = NDArray[np.float64]

RNG = np.random.default_rng(8)
FAMILIES = {
    "BUTTERWORTH": ("butter", signal.buttord),
    "CHEBYSHEV1": ("cheby1", signal.cheb1ord),
    "CHEBYSHEV2": ("cheby2", signal.cheb2ord),
    "ELLIPTIC": ("ellip", signal.ellipord),
}
TYPES = ["lowpass", "highpass", "bandpass", "bandstop"]
RATES = [2.0, 360.0, 8000.0, 44100.0]


def log_uniform(low: float, high: float) -> float:
    return float(np.exp(RNG.uniform(np.log(low), np.log(high))))


def rising(count: int, gap: float) -> Floats:
    """Fractions of the sample rate, no closer than the gap to each other, to 0 or to 1/2."""
    while True:
        edges = np.sort(RNG.uniform(0, 0.5, count))
        if np.diff([0, *edges, 0.5]).min() > gap:
            return edges


def figures(family: str, order: int) -> Case:
    return {
        "family": family,
        "order": order,
        "ripple": log_uniform(0.001, 3),
        "attenuation": RNG.uniform(40, 140),
    }


def classical(
    case: Case, edges: object, kind: str, **options: object
) -> tuple[Floats, ...]:
    ftype = FAMILIES[str(case["family"])][0]
    rp, rs = case["ripple"], case["attenuation"]
    return tuple(
        signal.iirfilter(case["order"], edges, rp, rs, kind, ftype=ftype, **options)
    )


def roots(zeros: Floats, poles: Floats) -> Case:
    return {"zeros": zeros.astype(complex), "poles": poles.astype(complex)}


def prototype(family: str, order: int) -> Case:
    case = figures(family, order)
    z, p, k = classical(case, 1, "lowpass", analog=True, output="zpk")
    w = np.geomspace(0.1, 10, 8)
    return case | roots(z, p) | {"w": w, "response": signal.freqs_zpk(z, p, k, w)[1]}


def analog(family: str, kind: str) -> Case:
    case = figures(family, int(RNG.integers(1, 7)))
    edges = np.sort([log_uniform(1, 1e4) for _ in range(2 if "band" in kind else 1)])
    b, a = classical(case, edges.squeeze(), kind, analog=True)
    return case | {"type": kind, "edges": edges, "b": b, "a": a}


def digital(family: str, kind: str, order: int, edges: Floats) -> Case:
    fs = float(RNG.choice(RATES))
    case = figures(family, order)
    z, p, k = classical(case, edges.squeeze() * fs, kind, fs=fs, output="zpk")
    hz = fs * np.concatenate(
        [edges, [edges.mean(), edges[0] / 2], RNG.uniform(0, 0.5, 5)]
    )
    response = signal.freqz_zpk(z, p, k, hz, fs=fs)[1]
    case |= {
        "type": kind,
        "edges": edges * fs,
        "fs": fs,
        "hz": hz,
        "response": response,
    }
    if order <= 10:
        b, a = signal.zpk2tf(z, p, k)
        h = signal.sosfilt(signal.zpk2sos(z, p, k), signal.unit_impulse(24))
        case |= {"b": b, "a": a, "h": h}
    return case | roots(z, p)


def ordinary(family: str, kind: str) -> Case:
    edges = rising(2 if "band" in kind else 1, 0.01)
    return digital(family, kind, int(RNG.integers(1, 11)), edges)


def narrow(family: str, kind: str) -> Case:
    low = log_uniform(5e-4, 5e-3)
    edges = np.array([low, low * RNG.uniform(1.02, 1.2)] if "band" in kind else [low])
    return digital(
        family, kind, int(RNG.integers(11, 15 if family == "ELLIPTIC" else 41)), edges
    )


def order(family: str, kind: str) -> Case:
    fs = float(RNG.choice(RATES))
    edges = fs * rising(4 if "band" in kind else 2, 0.012)
    outer, inner = (edges[[0, 3]], edges[1:3]) if "band" in kind else edges
    passing, stopping = (
        (outer, inner) if kind in ("lowpass", "bandstop") else (inner, outer)
    )
    ripple, attenuation = log_uniform(0.01, 3), RNG.uniform(15, 100)
    n, wn = FAMILIES[family][1](passing, stopping, ripple, attenuation, fs=fs)
    case: Case = {"family": family, "type": kind, "edges": edges, "fs": fs, "order": n}
    return case | {
        "ripple": ripple,
        "attenuation": attenuation,
        "wn": np.atleast_1d(wn),
    }


def discretized(index: int) -> Case:
    """Random stable analog systems; every third has a repeated pair of poles."""
    fs = float(RNG.choice(RATES))
    pairs = [
        complex(-RNG.uniform(0.1, 1), RNG.uniform(0.2, 2)) for _ in range(index % 2 + 1)
    ]
    pairs += pairs[:1] if index % 3 == 0 else []
    poles = np.array([*pairs, *np.conj(pairs), -RNG.uniform(0.1, 2)])
    zeros = RNG.uniform(-2, 2, RNG.integers(0, len(poles)))
    # The work is done at one sample a second, where SciPy's state-space forms are well scaled.
    b, a = np.atleast_1d(np.poly(zeros)), np.poly(poles).real
    gain = fs ** (len(poles) - len(zeros))
    case: Case = {"fs": fs, "b": gain * np.atleast_1d(np.poly(zeros * fs))}
    case["a"] = np.poly(poles * fs).real
    for method in ("bilinear", "backward_diff"):
        bz, az, _ = signal.cont2discrete((b, a), 1, method)
        case[method] = signal.lfilter(bz.ravel(), az, signal.unit_impulse(24))
    return case | {"impulse": signal.impulse((b, a), T=np.arange(24.0))[1]}


def resonance() -> Case:
    fs = float(RNG.choice(RATES))
    centre, width = fs * RNG.uniform(0.01, 0.49), fs * log_uniform(1e-4, 0.2)
    notch, a = signal.iirnotch(centre, centre / width, fs)
    peak = signal.iirpeak(centre, centre / width, fs)[0]
    return {
        "fs": fs,
        "centre": centre,
        "width": width,
        "notch": notch,
        "peak": peak,
        "a": a,
    }


def prony() -> Case:
    zeros, poles = int(RNG.integers(0, 6)), int(RNG.integers(1, 6))
    h = RNG.normal(size=40) * 0.85 ** np.arange(40)
    past = linalg.convolution_matrix(h, poles + 1)[: len(h)]
    a = np.append(1, linalg.lstsq(past[zeros + 1 :, 1:], -h[zeros + 1 :])[0])
    return {"h": h, "b": past[: zeros + 1] @ a, "a": a}


def goertzel() -> Case:
    x = RNG.normal(size=RNG.integers(1, 120))
    k, hz = int(RNG.integers(len(x))), RNG.uniform(0, 4000)
    between = signal.freqz(x, worN=[hz], fs=8000)[1]
    return {"x": x, "k": k, "bin": np.fft.fft(x)[[k]], "hz": hz, "at": between}


if __name__ == "__main__":
    kinds = [(family, kind) for family in FAMILIES for kind in TYPES]
    write(
        "iir",
        {
            "prototype": [
                prototype(family, n) for family in FAMILIES for n in range(1, 17)
            ],
            "analog": [analog(*pair) for pair in kinds * 3],
            "digital": [ordinary(*pair) for pair in kinds * 10],
            "narrow": [narrow(*pair) for pair in kinds * 2],
            "order": [order(*pair) for pair in kinds * 12],
            "discretized": [discretized(i) for i in range(36)],
            "resonance": [resonance() for _ in range(24)],
            "prony": [prony() for _ in range(20)],
            "goertzel": [goertzel() for _ in range(24)],
        },
    )
