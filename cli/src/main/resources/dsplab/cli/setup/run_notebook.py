"""Executes one notebook with nbclient. NotebookRunner.java writes the job and reads the result."""

import json
import sys
from pathlib import Path
from typing import Any

import nbformat
from lifetime import end_with_parent
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError


def execute(job: dict[str, Any]) -> dict[str, Any]:
    notebook = nbformat.v4.to_notebook_json(job["notebook"])
    reached = -1

    def note_cell(cell_index: int, **_: object) -> None:
        nonlocal reached
        reached = cell_index

    client = NotebookClient(
        notebook,
        kernel_name=job["kernel"],
        resources={"metadata": {"path": job["folder"]}},
        allow_errors=job["allowErrors"],
        timeout=job["cellSeconds"] or None,
        startup_timeout=180,
        iopub_timeout=60,
        record_timing=False,
        coalesce_streams=True,
        shutdown_kernel="immediate",
        on_cell_execute=note_cell,
    )
    try:
        client.execute()
        ending = "FINISHED"
    except CellExecutionError:
        ending = "CELL_FAILED"
    except CellTimeoutError:
        ending = "TIMED_OUT"
    except (DeadKernelError, RuntimeError, OSError):
        ending = "KERNEL_DIED" if reached >= 0 else "NEVER_STARTED"
    return {
        "ending": ending,
        "cell": reached,
        "notebook": json.loads(nbformat.writes(notebook)),
    }


if __name__ == "__main__":
    end_with_parent()
    result = execute(json.loads(Path(sys.argv[1]).read_bytes()))
    Path(sys.argv[2]).write_text(json.dumps(result), encoding="ascii")
