"""The tokens of scripts and traces."""

from __future__ import annotations

import struct
from typing import Any, Callable, Iterable, TypeVar

T = TypeVar("T")
K = TypeVar("K")


def f32(bits: int) -> float:
    return float(struct.unpack(">f", bits.to_bytes(4, "big"))[0])


def f64(bits: int) -> float:
    return float(struct.unpack(">d", bits.to_bytes(8, "big"))[0])


class Reader:
    def __init__(self, line: str) -> None:
        self.words = iter(line.split())
        self.word: Callable[[], str] = self.words.__next__
        self.step = int(self.word())
        self.operation = self.word()

    def integer(self) -> int:
        return int(self.word())

    def f32(self) -> float:
        return f32(int(self.word(), 16))

    def f64(self) -> float:
        return f64(int(self.word(), 16))

    def boolean(self) -> bool:
        return self.word() == "1"

    def binary(self) -> bytes:
        return bytes.fromhex(self.word()[1:])

    def string(self) -> str:
        return self.binary().decode("utf-8", "surrogatepass")

    def items(self, read: Callable[[], T]) -> list[T]:
        return [read() for _ in range(self.integer())]

    def entries(self, key: Callable[[], K], value: Callable[[], T]) -> dict[K, T]:
        return dict([(key(), value()) for _ in range(self.integer())])


class Writer:
    """Python checks no types, so each method does, and writes an alien token for a value of another type."""

    def __init__(self, step: int) -> None:
        self.words = [str(step)]
        self.result: Any = None

    def word(self, word: object) -> None:
        self.words.append(str(word))

    def alien(self, value: object) -> None:
        self.words.append("!" + f"{type(value).__name__} {ascii(value)[:80]}".encode().hex())

    def expect(self, value: object, kind: type | tuple[type, ...]) -> bool:
        if not isinstance(value, kind):
            self.alien(value)
        return isinstance(value, kind)

    def nothing(self, value: object) -> None:
        if value is not None:
            self.alien(value)

    def integer(self, value: Any) -> None:
        if isinstance(value, bool):
            self.alien(value)
        elif self.expect(value, int):
            self.word(int(value))

    def f32(self, value: Any) -> None:
        if not self.expect(value, float):
            return
        try:
            packed = struct.pack(">f", value)
        except OverflowError:
            return self.alien(value)
        if value == value and struct.unpack(">f", packed)[0] != value:
            return self.alien(value)
        self.word(packed.hex())

    def f64(self, value: Any) -> None:
        if self.expect(value, float):
            self.word(struct.pack(">d", value).hex())

    def boolean(self, value: Any) -> None:
        if self.expect(value, bool):
            self.word(int(value))

    def binary(self, value: Any) -> None:
        if self.expect(value, (bytes, bytearray)):
            self.word("x" + value.hex())

    def string(self, value: Any) -> None:
        if self.expect(value, str):
            self.word("x" + value.encode("utf-8", "surrogatepass").hex())

    def counted(self, value: Any, kind: type) -> Iterable[Any]:
        """Writes the length of a list or a dict, and gives its items."""
        if not self.expect(value, kind):
            return ()
        self.word(len(value))
        return value.items() if isinstance(value, dict) else value
