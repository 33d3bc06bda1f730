import ctypes
import os
from typing import Any, Callable

_library = ctypes.CDLL(os.environ["TINYBIND_LIBRARY"])
functions: dict[str, Callable[..., Any]] = {}


def _bind(symbol: str, result: Any, *params: Any) -> Callable[..., Any]:
    function = _library[symbol]
    function.restype = result
    function.argtypes = params
    return function
