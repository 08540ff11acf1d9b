"""Makes the datasets from Debian packages unpacked in one folder; README.md says how to run it."""

import shutil
import sys
import wave
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray
from scipy.signal import resample_poly

HERE = Path(__file__).resolve().parent
FULL_SCALE = 32768


def write_wav(name: str, counts: NDArray[np.float64], rate: int) -> None:
    """Writes one channel of 16-bit samples."""
    with wave.open(str(HERE / f"{name}.wav"), "wb") as file:
        file.setparams((1, 2, rate, 0, "NONE", ""))
        file.writeframes(np.round(counts).astype("<i2").tobytes())


def read_mono(path: Path) -> tuple[NDArray[np.float64], int]:
    """The mean of the channels, in 16-bit counts, and the sample rate."""
    samples, rate = soundfile.read(path, always_2d=True)
    return FULL_SCALE * samples.mean(axis=1), rate


def main(root: Path) -> None:
    clips = root / "usr/share/pocketsphinx/test/data/librivox"
    speech, rate = read_mono(clips / "sense_and_sensibility_01_austen_64kb-0880.wav")
    write_wav("speech", speech, rate)
    write_wav(
        "speech-8k", resample_poly(speech, 1, 2, window=("kaiser", 8.0)), rate // 2
    )
    write_wav(
        "speech-long",
        *read_mono(clips / "sense_and_sensibility_01_austen_64kb-0870.wav"),
    )

    music = root / "usr/share/sonic-pi/samples"
    write_wav("guitar", *read_mono(music / "guit_e_fifths.flac"))
    write_wav("piano", *read_mono(music / "ambi_piano.flac"))

    python = root / "usr/lib/python3/dist-packages"
    with np.load(python / "scipy/misc/ecg.dat") as archive:
        write_wav("ecg", archive["ecg"] - 1024.0, 360)
    sunspots = python / "statsmodels/datasets/sunspots/sunspots.csv"
    (HERE / "sunspots.csv").write_text(sunspots.read_text("ascii"), "ascii")

    photographs = python / "skimage/data"
    shutil.copyfile(photographs / "camera.png", HERE / "camera.png")
    shutil.copyfile(photographs / "chelsea.png", HERE / "cat.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
