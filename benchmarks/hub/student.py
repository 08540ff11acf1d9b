"""One student, who sends what a browser would: through the proxy, to their own server."""

import asyncio
import json
import time
import uuid
from typing import Any
from urllib.parse import quote

import aiohttp


class Failure(Exception):
    """Something that a student would have seen go wrong."""


class Student:
    def __init__(self, name: str, session: aiohttp.ClientSession) -> None:
        self.name = name
        self.session = session
        self.api = f"/user/{name}/api"
        self.seconds: dict[str, float] = {}
        self.plots = 0
        self.socket: aiohttp.ClientWebSocketResponse | None = None

    async def ask(self, method: str, path: str, body: object = None) -> Any:
        async with self.session.request(method, path, json=body) as response:
            text = await response.text()
            if not response.ok:
                raise Failure(f"{method} {path} gave {response.status}: {text[:200]}")
            return json.loads(text) if text else None

    async def spawn(self) -> None:
        user = f"/hub/api/users/{self.name}"
        await self.ask("POST", user)
        start = time.monotonic()
        await self.ask("POST", user + "/server")
        while not (server := (await self.ask("GET", user))["servers"].get("", {})).get(
            "ready"
        ):
            if not server.get("pending"):
                raise Failure(f"The server of {self.name} did not start.")
            await asyncio.sleep(0.5)
        self.seconds["spawn"] = time.monotonic() - start

    async def run_all(self, lesson: str) -> None:
        """Opens their own copy and runs each cell in turn. The kernel is left running."""
        path = f"dsplab-work/notebooks/{lesson}"
        start = time.monotonic()
        notebook = (await self.ask("GET", f"{self.api}/contents/{quote(path)}"))[
            "content"
        ]
        opened = await self.ask(
            "POST", f"{self.api}/sessions", {"path": path, "type": "notebook"}
        )
        channels = f"{self.api}/kernels/{opened['kernel']['id']}/channels?session_id={self.name}"
        self.socket = await self.session.ws_connect(channels, max_msg_size=0)
        for cell in notebook["cells"]:
            if cell["cell_type"] == "code":
                await self.execute(self.socket, cell["source"], start)
        self.seconds["lesson"] = time.monotonic() - start
        if not self.plots:
            raise Failure(f"{lesson} showed {self.name} no plot.")

    async def execute(
        self, socket: aiohttp.ClientWebSocketResponse, code: str, start: float
    ) -> None:
        request = execute_request(code, self.name)
        await socket.send_json(request)
        async for frame in socket:
            message = frame.json()
            if message["parent_header"].get("msg_id") != request["header"]["msg_id"]:
                continue
            content = message["content"]
            if message["msg_type"] == "error":
                raise Failure(
                    f"A cell failed for {self.name}: {content['evalue']}\n{code}"
                )
            if "image/png" in content.get("data", {}):
                self.plots += 1
                self.seconds.setdefault("plot", time.monotonic() - start)
            if content.get("execution_state") == "idle":
                return
        raise Failure(f"{self.name} lost the connection to the kernel.")


def execute_request(code: str, session: str) -> dict[str, Any]:
    header = {
        "msg_id": uuid.uuid4().hex,
        "msg_type": "execute_request",
        "session": session,
        "username": session,
        "version": "5.3",
    }
    content = {
        "code": code,
        "silent": False,
        "allow_stdin": False,
        "user_expressions": {},
    }
    return {
        "channel": "shell",
        "header": header,
        "parent_header": {},
        "metadata": {},
        "content": content,
    }
