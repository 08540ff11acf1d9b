"""The JupyterHub of hosting/, on loopback, with a token in place of Unix accounts."""

import contextlib
import secrets
import socket
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import psutil

SETTINGS = """
c.JupyterHub.bind_url = "http://127.0.0.1:{ports[0]}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{ports[1]}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{ports[2]}"
c.JupyterHub.authenticator_class = "null"
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r}
c.Spawner.args = ["--allow-root"]
c.JupyterHub.services.append(dict(name="load", api_token={token!r}))
c.JupyterHub.load_roles.append(
    dict(name="load", services=["load"], scopes=["admin:users", "servers", "access:servers"])
)
"""


@dataclass(frozen=True)
class Hub:
    address: str
    token: str
    process: psutil.Process
    log: Path

    def server_of(self, user: str) -> psutil.Process:
        return next(
            child
            for child in self.process.children()
            if child.environ().get("JUPYTERHUB_USER") == user
        )

    def own_processes(self) -> list[psutil.Process]:
        """The hub, its proxy and its services."""
        children = self.process.children()
        return [self.process] + [
            c for c in children if "JUPYTERHUB_USER" not in c.environ()
        ]


def free_ports(count: int) -> list[int]:
    with contextlib.ExitStack() as stack:
        held = [
            stack.enter_context(socket.create_server(("127.0.0.1", 0)))
            for _ in range(count)
        ]
        return [one.getsockname()[1] for one in held]


@contextlib.contextmanager
def running(folder: Path, log: Path) -> Iterator[Hub]:
    ports, token = free_ports(3), secrets.token_hex(24)
    homes = str(folder / "{username}")
    settings = SETTINGS.format(ports=ports, homes=homes, token=token)
    (folder / "local_config.py").write_text(settings, encoding="utf-8")
    config = Path(sys.prefix, "etc/jupyter/jupyterhub_config.py")
    with log.open("wb") as output:
        process = psutil.Popen(
            [sys.executable, "-m", "jupyterhub", "-f", str(config)],
            cwd=folder,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    try:
        yield Hub(f"127.0.0.1:{ports[0]}", token, process, log)
    finally:
        stop(process)


def stop(process: psutil.Process) -> None:
    """Servers and kernels have sessions of their own, so each is noted and seen to end."""
    family = [process]
    with contextlib.suppress(psutil.NoSuchProcess):
        family += process.children(recursive=True)
        process.terminate()
    for survivor in psutil.wait_procs(family, timeout=15)[1]:
        with contextlib.suppress(psutil.NoSuchProcess):
            survivor.kill()
