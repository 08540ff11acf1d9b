"""Starts kernels from their kernel.json, and times or weighs them."""

import json
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from subprocess import DEVNULL
from typing import Any

import psutil
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

Spec = dict[str, Any]
FIRST_PLOT = "Signal.sine(200, 440, 8000)"


@contextmanager
def running(spec: Spec) -> Iterator[tuple[BlockingKernelClient, psutil.Process]]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "timed").mkdir()
        Path(folder, "timed", "kernel.json").write_text(json.dumps(spec), "utf-8")
        specs = KernelSpecManager(kernel_dirs=[folder])
        manager = KernelManager(kernel_name="timed", kernel_spec_manager=specs)
        manager.start_kernel(cwd=folder, stdout=DEVNULL, stderr=DEVNULL)
        client = manager.blocking_client()
        client.start_channels()
        try:
            # wait_for_ready would add a pause of its own to every start.
            client.kernel_info(reply=True, timeout=300)
            yield client, psutil.Process(getattr(manager.provisioner, "pid", None))
        finally:
            client.stop_channels()
            manager.shutdown_kernel(now=True)


def execute(client: BlockingKernelClient, code: str) -> set[str]:
    """The media types of what the code showed."""
    shown: set[str] = set()
    reply = client.execute_interactive(
        code,
        timeout=300,
        output_hook=lambda m: shown.update(m["content"].get("data", {})),
    )
    if reply["content"]["status"] != "ok":
        raise RuntimeError(f"{code} failed: {reply['content']}")
    return shown


def seconds_to_first_plot(spec: Spec) -> float:
    start = time.perf_counter()
    with running(spec) as (client, _):
        if "image/png" not in execute(client, FIRST_PLOT):
            raise RuntimeError("The kernel showed no plot.")
        return time.perf_counter() - start


def megabytes_after(spec: Spec, lesson: Path) -> tuple[float, float, float]:
    """Resident memory after the lesson, its peak, and the seconds that the cells took."""
    cells = json.loads(lesson.read_text("utf-8"))["cells"]
    with running(spec) as (client, process):
        start = time.perf_counter()
        for cell in cells:
            if cell["cell_type"] == "code":
                execute(client, "".join(cell["source"]))
        seconds = time.perf_counter() - start
        status = Path(f"/proc/{process.pid}/status").read_text("ascii")
        peak = int(status.split("VmHWM:")[1].split()[0]) * 1024
        return process.memory_info().rss / 1e6, peak / 1e6, seconds
