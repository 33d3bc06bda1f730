"""Runs the consumer's script. The emitted code supplies a function for each signature."""

from __future__ import annotations

import asyncio
import ctypes
import gc
import os
import sys
import threading
import time
import weakref
from collections import deque
from typing import Any, Callable, TypeVar

from bindcheck_tokens import Reader, Writer

T = TypeVar("T")
PATIENCE_SECONDS = 5
RACERS, LAPS_BEFORE_CLOSE, MOST_LAPS = 3, 30, 2000


class ScriptedFailure(RuntimeError):
    """Bindings pass on an exception by `str` or by `repr`, so neither may escape the message."""

    def __repr__(self) -> str:
        return f"ScriptedFailure({self})"


def likeness(first: Any, other: Any) -> str:
    if first != other:
        return "unequal"
    try:
        return "equal" if hash(first) == hash(other) else "other-hash"
    except TypeError:
        return "equal"


class Session:
    def __init__(self, release: Callable[[Any], None], message: Callable[[Any], str]) -> None:
        self.folder = os.environ.get("BINDCHECK_RUN", "run")
        self.library = ctypes.CDLL(os.environ["BINDCHECK_LIBRARY"])
        self.trace = open(os.path.join(self.folder, "consumer.trace"), "ab", buffering=0)
        self.release = release
        self.message = message
        self.calls: dict[str, Callable[[Reader, Writer], Any]] = {}
        self.held: dict[int, list[Any]] = {}
        self.kept: list[Any] = []
        self.queue: deque[Reader] = deque()
        self.started: list[tuple[int, asyncio.Task[None]]] = []
        self.callbacks: weakref.WeakSet[Any] = weakref.WeakSet()

    def send(self, out: Writer) -> None:
        self.trace.write((" ".join(out.words) + "\n").encode())

    def say(self, step: int, *words: object) -> None:
        out = Writer(step)
        for word in words:
            out.word(word)
        self.send(out)

    def failed(self, step: int, error: BaseException) -> None:
        out = Writer(step)
        out.word("fail")
        out.string(self.message(error))
        self.send(out)

    def hold(self, out: Writer, value: Any, serial: int) -> None:
        self.held.setdefault(serial, []).append(value)
        out.word(serial)

    def lend(self, serial: int, make: Callable[[int], T]) -> T:
        if not self.held.get(serial):
            self.held[serial] = [make(serial)]
        return self.held[serial][-1]  # type: ignore[no-any-return]

    def give_up(self, serial: int, how: str) -> None:
        references = self.held.get(serial)
        if references:
            value = references.pop()
            if how == "release" and not any(other is value for other in references):
                self.release(value)

    def watch(self, callback: T) -> T:
        self.callbacks.add(callback)
        return callback

    def invoked(self, callback: int, method: int) -> Writer:
        """Begins the line on which a callback method writes its arguments."""
        out = Writer(next((line.step for line in self.queue if line.operation == "reply"), 0))
        for word in ("got", callback, method):
            out.word(word)
        return out

    def reply(self, out: Writer) -> tuple[str, Reader]:
        """Sends that line, makes the nested calls, and throws or gives the reply."""
        self.send(out)
        while (script := self.queue.popleft()).operation != "reply":
            self.nested(script)
        kind = script.word()
        if kind == "fail":
            raise ScriptedFailure(script.string())
        return kind, script

    def nested(self, script: Reader) -> None:
        self.library.bindcheck_step(script.step)
        if script.operation == "nested-close":
            self.close(script.step, script.integer())
        elif script.operation == "nested-collect":
            self.held.clear()
            gc.collect()
        else:
            self.call(script)

    def meanwhile(self) -> None:
        """Commits the misuse that is queued for between the making of an iterator and its first item."""
        while self.queue and self.queue[0].operation.startswith("nested-"):
            self.nested(self.queue.popleft())

    def close(self, step: int, serial: int) -> None:
        try:
            for value in self.held.get(serial, [])[-1:]:
                self.release(value)
        except Exception as error:
            self.failed(step, error)

    def race(self, script: Reader) -> None:
        serial = script.integer()
        line = " ".join([str(script.step), "call", *script.words])
        laps: list[None] = []
        closed = threading.Event()

        def loop() -> None:
            while not closed.is_set() and len(laps) < MOST_LAPS:
                self.call(Reader(line))
                laps.append(None)
            self.call(Reader(line))

        threads = [threading.Thread(target=loop) for _ in range(RACERS)]
        for thread in threads:
            thread.start()
        while len(laps) < LAPS_BEFORE_CLOSE:
            time.sleep(0)
        self.close(script.step, serial)
        closed.set()
        for thread in threads:
            thread.join()

    def call(self, script: Reader) -> None:
        out = Writer(script.step)
        try:
            self.calls[script.word()](script, out)
            self.send(out)
            if script.operation == "keep":
                self.kept.append(out.result)
        except Exception as error:
            self.failed(script.step, error)

    def compare(self, step: int) -> None:
        first, *others = self.kept
        has_equality = any("__eq__" in vars(each) for each in type(first).__mro__[:-1])
        self.say(step, "compared", *(likeness(first, other) for other in others if has_equality))

    async def call_async(self, script: Reader) -> None:
        out = Writer(script.step)
        try:
            await self.calls[script.word()](script, out)
            self.send(out)
        except asyncio.CancelledError:
            self.say(script.step, "cancelled")
        except Exception as error:
            self.failed(script.step, error)

    async def until_pending(self, wanted: bool) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while bool(self.library.bindcheck_pending()) != wanted and time.monotonic() < deadline:
            await asyncio.sleep(0.0005)

    async def cancel(self, at_once: bool) -> None:
        step, task = self.started.pop()
        await (asyncio.sleep(0) if at_once else self.until_pending(True))
        task.cancel()
        await asyncio.wait([task], timeout=PATIENCE_SECONDS)
        if not task.done():
            self.say(step, "stuck")
        await self.until_pending(False)

    async def collect(self, step: int) -> None:
        await asyncio.sleep(0)
        for _ in range(5):
            if gc.collect() == 0:
                break
        self.say(step, "live", len(self.callbacks), sys.getallocatedblocks())

    async def perform(self, script: Reader) -> None:
        match script.operation:
            case "call" | "keep":
                self.call(script)
            case "compare":
                self.compare(script.step)
            case "start":
                self.started.append((script.step, asyncio.ensure_future(self.call_async(script))))
            case "join":
                while self.started:
                    await self.started.pop()[1]
            case "cancel" | "abort":
                await self.cancel(script.operation == "abort")
            case "close":
                self.close(script.step, script.integer())
            case "race":
                self.race(script)
            case "release" | "forget":
                self.give_up(script.integer(), script.operation)
            case "clone":
                references = self.held.get(script.integer(), [])
                references.extend(references[-1:])
            case "end":
                how = script.word()
                self.queue.clear()
                self.kept.clear()
                for serial, references in self.held.items():
                    while references:
                        self.give_up(serial, how)
                self.held.clear()
            case "collect":
                await self.collect(script.step)

    async def run_script(self) -> None:
        with open(os.path.join(self.folder, "consumer.script"), encoding="ascii") as lines:
            for line in lines:
                script = Reader(line)
                if script.operation.startswith(("reply", "nested")):
                    self.queue.append(script)
                    continue
                self.library.bindcheck_step(script.step)
                try:
                    await self.perform(script)
                except Exception as error:
                    self.failed(script.step, error)

    def run(self, calls: dict[str, Callable[[Reader, Writer], Any]]) -> None:
        self.calls = calls
        # What exists by now is never garbage, and leaving it out makes each forced collection quick.
        gc.freeze()
        if os.environ.get("BINDCHECK_STRESS"):
            gc.set_threshold(5, 2, 2)
        # Unlike `asyncio.run`, this does not wait at the end for a call that ignored its cancellation.
        asyncio.new_event_loop().run_until_complete(self.run_script())
        self.let_threads_return()

    def let_threads_return(self) -> None:
        """A Rust thread may still be leaving the last completion. Racing that is for an audit, which does it on purpose."""
        deadline = time.monotonic() + 1
        while len(sys._current_frames()) > 1 and time.monotonic() < deadline:
            time.sleep(0.001)
        time.sleep(0.01)
