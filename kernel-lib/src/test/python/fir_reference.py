"""FIR designs and mask measurements by SciPy, for dsplab.fir and dsplab.filter."""

import numpy as np
from numpy.typing import NDArray
from reference import write
from scipy import optimize, signal, special

Case = dict[str, object]
Floats = NDArray[np.float64]

RNG = np.random.default_rng(7)
TYPES = ["lowpass", "highpass", "bandpass", "bandstop"]
WINDOWS = [
    "boxcar",
    "bartlett",
    "hann",
    "hamming",
    "blackman",
    "lanczos",
    "kaiser",
    "tukey",
]
# With its default of 25 passes, remez sometimes stops well short of the optimum and says nothing.
THOROUGH = {"grid_density": 1024, "maxiter": 200}


def rate() -> float:
    return float(RNG.choice([1, 2, 360, 8000, 44100]))


def bands(count: int, gap: float, fs: float) -> Floats:
    """Edges of so many bands from 0 to fs/2, with gaps of about this fraction of fs between."""
    centres = (np.arange(1, count) + RNG.uniform(-0.2, 0.2, count - 1)) / count / 2
    half = min(gap, 0.2 / count) * RNG.uniform(0.45, 0.55, count - 1)
    inner = np.column_stack([centres - half, centres + half]).ravel()
    return np.concatenate([[0], inner, [0.5]]) * fs


def windowed(i: int) -> Case:
    kind, window, fs = TYPES[i // 8 % 4], WINDOWS[i % 8], rate()
    taps = int(RNG.integers(3, 120)) | (kind in ("highpass", "bandstop"))
    edges = np.sort(RNG.uniform(0.01, 0.49, 2 if "band" in kind else 1)) * fs
    parameter = RNG.uniform(0, 14 if window == "kaiser" else 1)
    named = (window, parameter) if window in ("kaiser", "tukey") else window
    b = signal.firwin(taps, edges, window=named, pass_zero=kind, scale=False, fs=fs)
    return {
        "type": kind,
        "window": window,
        "parameter": parameter,
        "edges": edges,
        "fs": fs,
        "b": b,
    }


def kaiser() -> Case:
    db, fs = RNG.uniform(10, 150), rate()
    width = RNG.uniform(0.002, 0.2) * fs
    taps, beta = signal.kaiserord(db, width / (fs / 2))
    return {"db": db, "width": width, "fs": fs, "taps": taps, "beta": beta}


def dirichlet() -> Case:
    length, omega = (
        int(RNG.integers(1, 80)),
        np.append(RNG.uniform(-9, 9, 8), [0, 2 * np.pi]),
    )
    return {
        "length": length,
        "omega": omega,
        "kernel": length * special.diric(omega, length),
    }


def frequency_sampled() -> Case:
    taps = int(RNG.integers(2, 90))
    gains = RNG.uniform(0, 2, taps // 2 + 1)
    gains[-1] *= taps % 2
    delay = np.exp(-1j * np.pi * np.arange(len(gains)) * (taps - 1) / taps)
    return {"gains": gains, "b": np.fft.irfft(gains * delay, taps)}


def sloped_problem(taps: int) -> tuple[Floats, Floats, Floats, float]:
    count, fs = int(RNG.integers(2, 5)), rate()
    gains = RNG.uniform(0, 2, 2 * count)
    gains[-1] *= taps % 2
    return (
        bands(count, RNG.uniform(1, 2.5) / taps, fs),
        gains,
        RNG.uniform(1, 10, count),
        fs,
    )


def least_squares() -> Case:
    taps = int(RNG.integers(3, 120)) | 1
    edges, gains, weights, fs = sloped_problem(taps)
    b = signal.firls(taps, edges, gains, weight=weights, fs=fs)
    return {"edges": edges, "gains": gains, "weights": weights, "fs": fs, "b": b}


def equiripple(kind: str) -> Case:
    taps, count, fs = int(RNG.integers(12, 130)), int(RNG.integers(2, 5)), rate()
    edges = bands(count, RNG.uniform(1.5, 4) / taps, fs)
    gains = (np.arange(count) + RNG.integers(2)) % 2.0
    if kind == "hilbert":
        edges[0], edges[-1] = fs / taps / 2, fs / 2 - fs / taps / 2
    elif gains[-1]:
        taps |= 1
    weights = RNG.uniform(1, 10, count)
    b = signal.remez(taps, edges, gains, weight=weights, type=kind, fs=fs, **THOROUGH)
    return {
        "edges": edges,
        "gains": np.repeat(gains, 2),
        "weights": weights,
        "fs": fs,
        "b": b,
    }


def differentiator() -> Case:
    taps, fs = int(RNG.integers(8, 60)), rate()
    edge = (0.5 - RNG.uniform(taps % 2 / 2, 1.5) / taps) * fs
    b = signal.remez(
        taps, [0, edge], [2 * np.pi], type="differentiator", fs=fs, **THOROUGH
    )
    return {"edge": edge, "fs": fs, "b": b}


def sloped() -> Case:
    """remez takes no slopes, so the same problem is solved as a linear programme."""
    taps = int(RNG.integers(5, 32))
    edges, gains, weights, fs = sloped_problem(taps)
    hz = np.concatenate(
        [np.linspace(band[0], band[1], 1500) for band in edges.reshape(-1, 2)]
    )
    weight = np.repeat(weights, 1500)
    offsets = (taps - 1) / 2 - np.arange((taps + 1) // 2)
    basis = weight[:, None] * np.cos(2 * np.pi * np.outer(hz / fs, offsets))
    wanted = weight * np.interp(hz, edges, gains)
    bound = -np.ones((len(hz), 1))
    best = optimize.linprog(
        np.append(np.zeros(len(offsets)), 1),
        A_ub=np.block([[basis, bound], [-basis, bound]]),
        b_ub=np.concatenate([wanted, -wanted]),
        bounds=(None, None),
    )
    problem: Case = {"edges": edges, "gains": gains, "weights": weights, "fs": fs}
    return problem | {"taps": taps, "error": best.fun}


def mask(kind: str, fs: float) -> tuple[Floats, list[bool]]:
    count = 3 if "band" in kind else 2
    passes = [(b % 2 == 0) == (kind in ("lowpass", "bandstop")) for b in range(count)]
    return bands(count, RNG.uniform(0.025, 0.08), fs), passes


def measure(
    sections: list[Floats], edges: Floats, passes: list[bool], fs: float
) -> list[float]:
    """Ripple and attenuation in dB of a cascade of [b, a] rows, on a very dense grid."""
    ripple, attenuation = 0.0, np.inf
    for band, passband in zip(edges.reshape(-1, 2), passes, strict=True):
        hz = np.linspace(band[0], band[1], 100_001)
        gain = np.prod(
            [abs(signal.freqz(b, a, hz, fs=fs)[1]) for b, a in sections], axis=0
        )
        if passband:
            ripple = max(ripple, abs(20 * np.log10(gain)).max())
        else:
            attenuation = min(attenuation, -20 * np.log10(gain.max()))
    return [ripple, attenuation]


def as_cascade(b: Floats) -> list[Floats]:
    return [np.array([b, signal.unit_impulse(len(b))])]


def check(i: int) -> Case:
    kind, fs = TYPES[i % 4], rate()
    edges, passes = mask(kind, fs)
    cutoffs = edges[1:-1].reshape(-1, 2).mean(axis=1).squeeze()
    if i % 8 < 4:
        taps = int(RNG.integers(20, 200)) | 1
        sections = as_cascade(signal.firwin(taps, cutoffs, pass_zero=kind, fs=fs))
    else:
        sos = signal.ellip(
            RNG.integers(4, 10), 0.5, 60, cutoffs, kind, output="sos", fs=fs
        )
        sections = list(sos.reshape(-1, 2, 3))
    return {
        "type": kind,
        "edges": edges[1:-1],
        "fs": fs,
        "sections": sections,
        "achieved": measure(sections, edges, passes, fs),
    }


def shortest(i: int) -> Case:
    """Every length in turn, until remez meets the mask."""
    kind, fs = TYPES[i % 4], rate()
    edges, passes = mask(kind, fs)
    ripple, attenuation = RNG.uniform(0.05, 1), RNG.uniform(30, 70)
    log_ripple = ripple * np.log(10) / 20
    gains = np.where(passes, np.cosh(log_ripple), 0)
    weights = np.where(passes, 1 / np.sinh(log_ripple), 10 ** (attenuation / 20))
    for taps in range(9, 300, 2 if passes[-1] else 1):
        b = signal.remez(taps, edges, gains, weight=weights, fs=fs, grid_density=128)
        achieved = measure(as_cascade(b), edges, passes, fs)
        if achieved[0] <= ripple and achieved[1] >= attenuation:
            limits: Case = {"ripple": ripple, "attenuation": attenuation, "taps": taps}
            return limits | {"type": kind, "edges": edges[1:-1], "fs": fs}
    raise RuntimeError("no length meets the mask")


if __name__ == "__main__":
    write(
        "fir",
        {
            "windowed": [windowed(i) for i in range(128)],
            "kaiser": [kaiser() for _ in range(30)],
            "dirichlet": [dirichlet() for _ in range(15)],
            "frequencySampled": [frequency_sampled() for _ in range(30)],
            "leastSquares": [least_squares() for _ in range(50)],
            "equiripple": [equiripple("bandpass") for _ in range(80)],
            "antisymmetric": [equiripple("hilbert") for _ in range(30)],
            "differentiator": [differentiator() for _ in range(20)],
            "sloped": [sloped() for _ in range(15)],
            "check": [check(i) for i in range(40)],
            "shortest": [shortest(i) for i in range(16)],
        },
    )
