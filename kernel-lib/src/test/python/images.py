"""Images filtered and transformed by SciPy, and PNG and JPEG files with what Pillow reads in them."""

import io
import struct
import zlib
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageOps
from reference import write
from scipy import fft, ndimage

Case = dict[str, object]

RNG = np.random.default_rng(13)
DATASETS = Path(__file__).resolve().parents[4] / "datasets"
CAMERA = Image.open(DATASETS / "camera.png")
CAT = Image.open(DATASETS / "cat.png")
PATCH = Image.fromarray(np.asarray(CAT)[100:119, 150:173])
BORDERS = {
    "REFLECT": "reflect",
    "NEAREST": "nearest",
    "WRAP": "wrap",
    "ZERO": "constant",
}


def filtered(rows: int, columns: int) -> Case:
    x = np.asarray(CAMERA, float)[150 : 150 + rows, 245 : 245 + columns]
    bins = fft.fft2(x)
    lowpass = np.hypot(fft.fftfreq(rows)[:, None], 2 * fft.fftfreq(columns)) < 0.33
    cumulative = np.cumsum(np.bincount(x.astype(int).ravel(), minlength=256))
    results = {
        "x": x,
        "mean": ndimage.uniform_filter(x, 5),
        "gaussian": ndimage.gaussian_filter(x, 1.3),
        "median": ndimage.median_filter(x, 5),
        "sobelX": ndimage.sobel(x, axis=1),
        "sobelY": ndimage.sobel(x, axis=0),
        "sobel": ndimage.generic_gradient_magnitude(x, ndimage.sobel),
        "laplacian": ndimage.laplace(x),
        "dct": fft.dctn(x, norm="ortho"),
        "idct": fft.idctn(x, norm="ortho"),
        "real": bins.real,
        "imaginary": bins.imag,
        "amplitude": np.abs(fft.fftshift(bins)) / x.size,
        "lowpass": fft.ifft2(bins * lowpass).real,
        "equalized": np.floor(255 * cumulative / x.size + 0.5)[x.astype(int)],
    }
    return {"columns": columns} | {key: y.ravel() for key, y in results.items()}


def slid(shape: tuple[int, int], border: str) -> Case:
    x = RNG.integers(0, 256, (6, 7)).astype(float)
    kernel = RNG.integers(-9, 10, shape).astype(float)
    return {
        "columns": 7,
        "x": x.ravel(),
        "kernelColumns": shape[1],
        "kernel": kernel.ravel(),
        "border": border,
        "correlate": ndimage.correlate(x, kernel, mode=BORDERS[border]).ravel(),
        "convolve": ndimage.convolve(x, kernel, mode=BORDERS[border]).ravel(),
    }


def saved(image: Any, kind: str, **options: Any) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def coded(name: str, quality: int) -> Case:
    """What libjpeg makes of a photograph, with Huffman codes fitted to it."""
    photo = Image.fromarray(np.asarray(CAMERA if name == "camera" else CAT))
    content = saved(photo, "JPEG", quality=quality, optimize=True)
    back: Any = Image.open(io.BytesIO(content))
    error = np.asarray(back, float) - np.asarray(photo, float)
    return {
        "name": name,
        "quality": quality,
        "table": list(back.quantization[0]),
        "psnr": 10 * np.log10(255**2 / np.mean(error**2)),
        "bits": 8 * (len(content) - content.index(b"\xff\xda")),
    }


def file_case(name: str, content: bytes, levels: Any, tolerance: float) -> Case:
    planes = np.moveaxis(np.atleast_3d(levels), 2, 0)
    return {
        "name": name,
        "hex": content.hex(),
        "columns": planes.shape[2],
        "channels": len(planes),
        "levels": planes.ravel(),
        "tolerance": tolerance,
    }


def as_pillow_reads(name: str, content: bytes, mode: str, tolerance: float) -> Case:
    upright = ImageOps.exif_transpose(Image.open(io.BytesIO(content)))
    rgba = np.asarray(upright.convert("RGBA"), float)
    opacity = rgba[..., 3:] / 255
    on_white = opacity * rgba[..., :3] + (1 - opacity) * 255
    return file_case(name, content, on_white[..., : len(mode)], tolerance)


def raw_png(header: tuple[int, ...], rows: list[bytes], clear: bytes = b"") -> bytes:
    """For the kinds that Pillow does not write: width, height, bits, colour type, interlace."""
    chunks = [
        b"IHDR" + struct.pack(">IIBBxxB", *header),
        *([b"tRNS" + clear] if clear else []),
        b"IDAT" + zlib.compress(b"".join(b"\0" + row for row in rows)),
        b"IEND",
    ]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c))
        for c in chunks
    )


def turned(tag: int, endian: str = "<") -> bytes:
    exif = Image.Exif()
    exif.endian = endian
    exif[271] = "maker"
    exif[274] = tag
    return exif.tobytes()


def png_files() -> list[Case]:
    grey = PATCH.convert("L")
    rgba = Image.merge("RGBA", (*PATCH.split(), ImageOps.mirror(grey)))
    corner = PATCH.getpixel((0, 0))
    greys = {
        "grey": saved(grey, "PNG"),
        "1 bit": saved(PATCH.convert("1"), "PNG"),
        "2 bits": raw_png((4, 1, 2, 0, 0), [b"\x1b"]),
        "interlaced": raw_png((2, 2, 8, 0, 1), [b"\x10", b"\x20", b"\x30\x40"]),
        "grey and alpha": saved(rgba.convert("LA"), "PNG"),
        "grey palette": saved(grey.convert("P"), "PNG"),
        "one clear grey": saved(grey, "PNG", transparency=grey.getpixel((0, 0))),
    }
    colours = {
        "colour": saved(PATCH, "PNG"),
        "alpha": saved(rgba, "PNG"),
        "palette": saved(PATCH.quantize(13), "PNG"),
        "palette and alpha": saved(rgba.quantize(40), "PNG"),
        "one clear colour": saved(PATCH, "PNG", transparency=corner),
        "turned": saved(PATCH, "PNG", exif=turned(6)),
        "animated": saved(PATCH, "PNG", save_all=True, append_images=[grey]),
    }
    deep = RNG.integers(0, 65536, (3, 4, 3)).astype(">u2")
    deep_grey = saved(Image.fromarray(deep[..., 0].astype("<u2")), "PNG")
    deep_colour = raw_png((4, 3, 16, 2, 0), [row.tobytes() for row in deep])
    clear = raw_png((4, 1, 2, 0, 0), [b"\x1b"], b"\0\1")
    return [
        *(as_pillow_reads(f"PNG {n}", c, "L", 1e-9) for n, c in greys.items()),
        *(as_pillow_reads(f"PNG {n}", c, "RGB", 1e-9) for n, c in colours.items()),
        file_case("PNG 16-bit grey", deep_grey, deep[..., 0] / 257, 1e-9),
        file_case("PNG 16-bit colour", deep_colour, deep / 257, 1e-9),
        file_case("PNG 2 bits, one clear", clear, [[0, 255, 170, 255]], 1e-9),
    ]


def jpeg_files() -> list[Case]:
    inks = Image.merge("CMYK", (*PATCH.split(), ImageOps.mirror(PATCH.convert("L"))))
    cmyk = saved(inks, "JPEG")
    transform = cmyk.index(b"Adobe") + 11
    plain = saved(PATCH, "JPEG")
    thumbnail = turned(1) + saved(PATCH.resize((4, 4)), "JPEG")
    colours = {
        "4:2:0": plain,
        "4:4:4": saved(PATCH, "JPEG", subsampling=0),
        "RGB": saved(PATCH, "JPEG", keep_rgb=True),
        "progressive": saved(PATCH, "JPEG", progressive=True),
        "restarts": saved(PATCH, "JPEG", restart_marker_blocks=1),
        "profile": saved(PATCH, "JPEG", icc_profile=CAT.info["icc_profile"]),
        "broken profile": saved(PATCH, "JPEG", icc_profile=b"none"),
        "thumbnail": saved(PATCH, "JPEG", exif=thumbnail),
        "video appended": plain + b"\0\0\0\x18ftypmp42\xff\xe1\xff\xff",
        "CMYK": cmyk,
        "YCCK": cmyk[:transform] + b"\2" + cmyk[transform + 1 :],
        "turned, big-endian": saved(PATCH, "JPEG", exif=turned(6, ">")),
    } | {f"turned {t}": saved(PATCH, "JPEG", exif=turned(t)) for t in range(1, 9)}
    return [
        as_pillow_reads("JPEG grey", saved(PATCH.convert("L"), "JPEG"), "L", 1),
        *(as_pillow_reads(f"JPEG {n}", c, "RGB", 1) for n, c in colours.items()),
    ]


if __name__ == "__main__":
    sizes = [(8, 8), (13, 10), (6, 17), (1, 9), (5, 1), (2, 3)]
    kernels = [(3, 3), (1, 5), (2, 2), (4, 3), (9, 11)]
    qualities = [1, 10, 30, 50, 75, 95]
    others = ["WEBP", "AVIF", "GIF", "BMP", "TIFF"]
    write(
        "images",
        {
            "filtered": [filtered(*size) for size in sizes],
            "slid": [slid(shape, border) for shape in kernels for border in BORDERS],
            "coded": [coded(name, q) for name in ("camera", "cat") for q in qualities],
            "files": png_files() + jpeg_files(),
            "others": [{"kind": k, "hex": saved(PATCH, k).hex()} for k in others],
        },
    )
