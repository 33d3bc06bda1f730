"""Imports the bindings, and writes down what they have told ctypes about the library."""

import ast
import ctypes
import importlib
import inspect
import json
import os
import sys
from typing import Any

Shape = dict[str, Any]

VOID: Shape = {"kind": "void"}
POINTERS_FOLLOWED = 5

bound: list[tuple[str, Any]] = []
look_up = ctypes.CDLL.__getitem__


def is_alias(library: ctypes.CDLL) -> bool:
    """Whether the bindings have loaded the library under another name."""
    return library._handle == ctypes.CDLL(os.environ["BINDCHECK_LIBRARY"])._handle


def recording_look_up(library: ctypes.CDLL, symbol: str) -> Any:
    function = look_up(library, symbol)
    if "probe" in os.path.basename(library._name or "") or is_alias(library):
        bound.append((symbol, function))
    return function


def prototype(params: Any, result: Any, depth: int) -> Shape:
    return {
        "kind": "function",
        "params": [shape(param, depth) for param in params or ()],
        "result": shape(result, depth),
    }


def pointer(target: Shape) -> Shape:
    return {"kind": "pointer", "size": ctypes.sizeof(ctypes.c_void_p), "target": target}


def struct(kind: Any, depth: int) -> Shape:
    fields = [
        {"name": name, "offset": getattr(kind, name).offset, "shape": shape(field, depth)}
        for base in reversed(kind.__mro__)
        for name, field, *_ in vars(base).get("_fields_", ())
    ]
    size, align = ctypes.sizeof(kind), ctypes.alignment(kind)
    return {"kind": "struct", "name": kind.__name__, "size": size, "align": align, "fields": fields}


def scalar(code: str, size: int) -> Shape:
    """`code` is the type's letter in the module `struct`."""
    if code in "PzZO":
        return pointer(VOID)
    if code in "fdg":
        return {"kind": "float", "size": size}
    if code == "?":
        return {"kind": "bool", "size": size}
    if code in "cu":
        return {"kind": "integer", "size": size}
    return {"kind": "integer", "size": size, "signed": code.islower()}


def shape(kind: Any, depth: int) -> Shape:
    if kind is None or depth > POINTERS_FOLLOWED:
        return VOID
    if issubclass(kind, ctypes.Structure):
        return struct(kind, depth) if hasattr(kind, "_fields_") else VOID
    if issubclass(kind, ctypes._Pointer):
        return pointer(shape(kind._type_, depth + 1))
    if issubclass(kind, ctypes._CFuncPtr):
        return pointer(prototype(kind._argtypes_, kind._restype_, depth + 1))
    if issubclass(kind, ctypes._SimpleCData):
        return scalar(kind._type_, ctypes.sizeof(kind))
    return {"kind": "block", "size": ctypes.sizeof(kind)}


def is_declaration(statement: ast.AST, scope: dict[str, Any]) -> bool:
    """Whether it looks a function up, makes the type of a callback, or gives a function its types."""
    match statement:
        case ast.Assign(targets=[ast.Attribute(attr="argtypes" | "restype")]):
            return True
        case ast.Assign(value=ast.Call(func=ast.Attribute(attr="CFUNCTYPE"))):
            return True
        case ast.Assign(value=ast.Attribute(value=ast.Name(id=name))):
            return isinstance(scope.get(name), ctypes.CDLL)
    return False


def run_declarations(module: Any) -> None:
    """Runs the declarations in each function's body, and nothing else of it."""
    for function in ast.walk(ast.parse(inspect.getsource(module))):
        if isinstance(function, ast.FunctionDef):
            statements = [node for node in ast.walk(function) if is_declaration(node, vars(module))]
            body = ast.Module(sorted(statements, key=lambda node: node.lineno), [])
            exec(compile(body, module.__file__, "exec"), vars(module), {})


def main() -> None:
    ctypes.CDLL.__getitem__ = recording_look_up
    importlib.import_module("probe")
    if "--in-calls" in sys.argv:
        for name in [name for name in sys.modules if name.startswith("probe.")]:
            run_declarations(sys.modules[name])
    lines = [{"symbol": symbol, "prototype": prototype(each.argtypes, each.restype, 0)} for symbol, each in bound]
    lines += [{"struct": struct(kind, 0)} for kind in ctypes.Structure.__subclasses__() if hasattr(kind, "_fields_")]
    with open("run/declared.jsonl", "w", encoding="utf-8") as output:
        output.writelines(json.dumps(line, ensure_ascii=False) + "\n" for line in lines)


main()
