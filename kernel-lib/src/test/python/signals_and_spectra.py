"""SciPy's answers for chapters 2 to 4. Run it to write the reference file again."""

import numpy as np
from reference import write
from scipy import signal

RANDOM = np.random.default_rng(234)
Case = dict[str, object]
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


def noise(length: int) -> list[float]:
    return [float(value) for value in RANDOM.normal(size=length).round(4)]


def dft(length: int) -> Case:
    x = noise(length)
    bins = np.fft.fft(x)
    _, power = signal.periodogram(x, detrend=False, scaling="spectrum")
    return {"x": x, "real": bins.real, "imaginary": bins.imag, "one_sided_power": power}


def window(name: str, length: int) -> Case:
    parameter = round(float(RANDOM.uniform(0, 40 if name == "kaiser" else 1)), 3)
    kind = (name, parameter) if name in ("kaiser", "tukey") else name
    return {
        "name": name,
        "parameter": parameter,
        "w": signal.get_window(kind, length, False),
    }


def convolution(x_length: int, h_length: int) -> Case:
    x, h = noise(x_length), noise(h_length)
    return {"x": x, "h": h, "y": np.convolve(x, h)}


def spectrogram(frame: int, hop: int) -> Case:
    x = noise(300)
    taper = signal.get_window("hamming", frame, False)
    _, times, size = signal.spectrogram(
        np.array(x),
        100,
        taper,
        frame,
        frame - hop,
        detrend=False,
        scaling="spectrum",
        mode="magnitude",
    )
    return {"x": x, "frame": frame, "hop": hop, "times": times, "last": size[:, -1]}


def butterworth(order: int) -> Case:
    cutoff = float(RANDOM.integers(100, 5000))
    hz = RANDOM.integers(0, 20000, 6).astype(float)
    _, response = signal.freqs_zpk(
        *signal.butter(order, cutoff, analog=True, output="zpk"), hz
    )
    return {"order": order, "cutoff": cutoff, "hz": hz, "gain": abs(response)}


write(
    "signals-and-spectra",
    {
        "dft": [dft(n) for n in [*range(1, 34), 97, 100, 128, 211, 360, 1009]],
        "window": [window(name, n) for name in WINDOWS for n in (1, 3, 4, 7, 16, 61)],
        "convolution": [
            convolution(*sizes) for sizes in [(1, 1), (2, 9), (40, 7), (1100, 1000)]
        ],
        "spectrogram": [
            spectrogram(*sizes) for sizes in [(16, 4), (31, 7), (64, 64), (300, 1)]
        ],
        "butterworth": [butterworth(order) for order in range(1, 13)],
    },
)
