"""Makes and reads Interoptopus's slices, options and strings. What a pointer leads to lasts as long as the script's line."""

from __future__ import annotations

import ctypes
from typing import Any, Iterable

from bindcheck_tokens import Reader, Writer


def kept(script: Reader, value: Any) -> Any:
    vars(script).setdefault("kept", []).append(value)
    return value


def array(script: Reader, kind: Any, items: Iterable[Any]) -> Any:
    """A ctypes array, which a wrapper takes in place of a slice of this kind."""
    values = list(items)
    return kept(script, (dict(kind._fields_)["data"]._type_ * len(values))(*values))


def sliced(script: Reader, kind: Any, items: Iterable[Any]) -> Any:
    data = array(script, kind, items)
    return kind(data=ctypes.cast(data, dict(kind._fields_)["data"]), len=len(data))


def pointer(script: Reader, text: bytes) -> Any:
    return ctypes.cast(kept(script, text), ctypes.POINTER(ctypes.c_char))


def write_text(out: Writer, value: Any) -> None:
    """A result is bytes, and any other string a pointer."""
    if isinstance(value, bytes) or not value:
        out.binary(value)
    else:
        out.binary(ctypes.string_at(value))


def is_present(out: Writer, option: Any) -> bool:
    """Only an absent value is asked `is_none`, so that a fault there hides none in what is present."""
    if option.is_some() or option.is_none():
        out.boolean(option.is_some())
    else:
        out.alien("an option for which neither is_some() nor is_none() holds")
    return bool(option.is_some())
