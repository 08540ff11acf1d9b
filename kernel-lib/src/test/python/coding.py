"""G.711 and IMA ADPCM from audioop (Python 3.12 or older), and the DCT from SciPy."""

import importlib
from pathlib import Path

import numpy as np
from reference import write
from scipy import fft, signal
from scipy.io import wavfile

Case = dict[str, object]

audioop = importlib.import_module("audioop")
RNG = np.random.default_rng(11)
DATASETS = Path(__file__).resolve().parents[4] / "datasets"


def g711(law: str) -> Case:
    every_sample = np.arange(-32768, 32768).astype(np.int16).tobytes()
    levels = getattr(audioop, f"{law}2lin")(bytes(range(256)), 2)
    return {
        "codes": getattr(audioop, f"lin2{law}")(every_sample, 2).hex(),
        "levels": np.frombuffer(levels, np.int16),
    }


def adpcm(samples: np.ndarray) -> Case:
    pcm = np.clip(samples, -32768, 32767).astype(np.int16)
    codes, _ = audioop.lin2adpcm(pcm.tobytes(), 2, None)
    return {"x": pcm} | decoded(codes)


def decoded(codes: bytes) -> Case:
    samples, _ = audioop.adpcm2lin(codes, 2, None)
    return {"codes": codes.hex(), "y": np.frombuffer(samples, np.int16)}


def dct(length: int) -> Case:
    x = RNG.normal(size=length)
    return {"x": x, "X": fft.dct(x, norm="ortho")}


def mdct(size: int) -> Case:
    """One frame by the defining sum, under SciPy's Kaiser-Bessel-derived window."""
    x = RNG.normal(size=2 * size)
    window = signal.windows.kaiser_bessel_derived(2 * size, 4 * np.pi)
    n, k = np.arange(2 * size), np.arange(size)
    cosines = np.cos(np.pi / size * np.outer(k + 0.5, n + 0.5 + size / 2))
    return {"x": x, "window": window, "X": np.sqrt(2 / size) * cosines @ (window * x)}


# Noise that swells from nothing into clipping and fades again passes through every step size.
swell = RNG.normal(size=3000) * 1e5 ** (1 - np.abs(np.linspace(-1, 1, 3000)))
square = np.tile(np.repeat([32767, -32768, 0], 100), 2)
speech = wavfile.read(DATASETS / "speech-8k.wav")[1][4000:12000]
write(
    "coding",
    {
        "g711": [g711("ulaw"), g711("alaw")],
        "adpcm": [adpcm(x) for x in (swell, square, speech)],
        "adpcmOfAnyBytes": [decoded(RNG.bytes(500))],
        "dct": [dct(length) for length in (1, 2, 3, 4, 7, 8, 16, 97, 100, 256)],
        "mdct": [mdct(size) for size in (2, 4, 6, 18, 64, 100)],
    },
)
