"""drive_kernel.py KERNEL CELL...: prints what each cell shows, then moves any slider to 3."""

import sys
from typing import Any

from jupyter_client.manager import run_kernel

sliders: list[str] = []
client: Any


def report(message):
    content = message["content"]
    if message["msg_type"] in ("execute_result", "display_data"):
        print("shown", *sorted(content["data"]), content["data"]["text/plain"])
    elif message["msg_type"] == "error":
        print("error", content["evalue"])
    elif message["msg_type"] == "stream":
        print(content["name"], content["text"])
    elif message["msg_type"] == "comm_open" and "SliderModel" in str(content):
        sliders.append(content["comm_id"])


with run_kernel(kernel_name=sys.argv[1], startup_timeout=180) as client:
    for cell in sys.argv[2:]:
        client.execute_interactive(cell, output_hook=report, timeout=180)
    for slider in sliders:
        move = {"comm_id": slider, "data": {"method": "update", "state": {"value": 3}}}
        client.shell_channel.send(client.session.msg("comm_msg", move))
        while "<img" not in (
            update := str(client.get_iopub_msg(timeout=60)["content"])
        ):
            pass
        print("moved to", update.split('alt="')[1].split('"')[0])
