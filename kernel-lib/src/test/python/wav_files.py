"""WAV files that SciPy and Python's wave module wrote, with the samples that SciPy reads from them.

The G.711 levels come from the standard's segment formulas.
"""

import io
import wave

import numpy as np
from reference import write
from scipy.io import wavfile

Case = dict[str, object]

RNG = np.random.default_rng(5)
FRAMES = 11


def case(content: bytes) -> Case:
    """The file, and its samples frame by frame with integers scaled to [-1, 1)."""
    rate, stored = wavfile.read(io.BytesIO(content))
    samples = stored.astype(float)
    if stored.dtype.kind == "u":
        samples = (samples - 128) / 128
    elif stored.dtype.kind == "i":
        samples /= 2.0 ** (8 * stored.itemsize - 1)
    return {
        "hex": content.hex(),
        "rate": rate,
        "channels": samples.size // FRAMES,
        "samples": samples.ravel(),
    }


def from_scipy(kind: str, channels: int) -> bytes:
    """Random samples of one NumPy type."""
    shape = (FRAMES, channels)
    if kind.startswith("float"):
        samples = RNG.normal(size=shape).astype(kind)
    else:
        samples = np.frombuffer(
            RNG.bytes(FRAMES * channels * np.dtype(kind).itemsize), kind
        )
    out = io.BytesIO()
    wavfile.write(out, 22050, samples.reshape(shape))
    return out.getvalue()


def from_wave(width: int, channels: int) -> bytes:
    """Random samples of so many bytes."""
    out = io.BytesIO()
    with wave.open(out, "wb") as file:
        file.setparams((channels, width, 8000, FRAMES, "NONE", ""))
        file.writeframes(RNG.bytes(FRAMES * channels * width))
    return out.getvalue()


def mu_law(code: int) -> float:
    """A 14-bit level, as a fraction of full scale."""
    bits = code ^ 0xFF
    size = ((2 * (bits & 15) + 33) << (bits >> 4 & 7)) - 33
    return (-size if bits & 0x80 else size) / 8192


def a_law(code: int) -> float:
    """A 13-bit level, as a fraction of full scale."""
    bits = code ^ 0x55
    segment, step = bits >> 4 & 7, bits & 15
    size = (2 * step + 33) << (segment - 1) if segment else 2 * step + 1
    return (size if bits & 0x80 else -size) / 4096


KINDS = ["uint8", "int16", "int32", "int64", "float32", "float64"]
write(
    "wav",
    {
        "files": [
            case(from_scipy(kind, channels)) for kind in KINDS for channels in (1, 2, 5)
        ]
        + [
            case(from_wave(width, channels))
            for width in (1, 2, 3, 4)
            for channels in (1, 3)
        ],
        "laws": [
            {"tag": tag, "samples": [law(code) for code in range(256)]}
            for tag, law in ((6, a_law), (7, mu_law))
        ],
    },
)
