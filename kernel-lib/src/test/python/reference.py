"""Writes the SciPy reference cases that the Java tests read."""

import gzip
import json
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "reference"


def plain(value: object) -> object:
    """NumPy values as JSON holds them, a complex number as [real, imaginary]."""
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, complex):
        return [value.real, value.imag]
    raise TypeError(f"cannot store a {type(value).__name__}")


def write(name: str, groups: dict[str, list[dict[str, object]]]) -> None:
    """Stores the groups of cases; the same cases always give the same bytes."""
    text = json.dumps(groups, default=plain, allow_nan=False, separators=(",", ":"))
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / f"{name}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
    print(f"{name}: {sum(map(len, groups.values()))} cases")
