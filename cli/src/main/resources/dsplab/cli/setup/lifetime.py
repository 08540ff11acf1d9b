"""Ties a script's life to the dsplab command that started it."""

import os
import signal
import threading


def end_with_parent() -> None:
    """Shut down in good order even if the command is killed, which closes our standard input."""

    def watch() -> None:
        while os.read(0, 1024):
            pass
        os.kill(os.getpid(), signal.SIGTERM)

    # On Windows, a thread that waits on standard input blocks the loading of libraries.
    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()
