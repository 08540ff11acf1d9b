"""Serves JupyterLab with the settings that LabServer.java gives, and reports the port it got."""

import json
import signal
import sys

from jupyterlab.labapp import LabApp
from lifetime import end_with_parent
from traitlets.config import Config

if __name__ == "__main__":
    # Ctrl-C reaches the dsplab command as well, and that stops this server in good order.
    signal.signal(signal.SIGINT, lambda *_: None)
    server = LabApp.make_serverapp(
        config=Config(json.loads(sys.stdin.readline())),
        jpserver_extensions={"jupyterlab": True, "jupyter_server_terminals": True},
    )
    end_with_parent()
    server.initialize(argv=[], find_extensions=False, starter_extension=LabApp.name)
    server.io_loop.add_callback(lambda: print(f"\nlistening on port {server.port}."))
    server.start()
