"""
A profiling hook slows all code, so a thread that has shown nothing new for a while
goes without one. Meanwhile, each function that is still of interest has its code
swapped for a stub of the same signature, whose call brings the hook back.
"""

from __future__ import annotations

import functools
import sys
import types
from collections.abc import Callable
from typing import Any

from . import places
from .observed import ASYNC_GENERATOR, COROUTINE, GENERATOR, VARARGS, VARKEYWORDS
from .sites import displaced, members_of

stubs: dict[Any, types.CodeType] = {}


def lay(is_dull: Callable[[types.CodeType], bool], on_trip: Callable[[], None]) -> None:
    for module in list(sys.modules.values()):
        space = vars(module) if type(module) is types.ModuleType else {}
        if places.kind_of(space.get("__file__") or "<frozen>") != places.PROJECT:
            continue
        for _name, _kind, _owner, chain in members_of(space):
            for function in chain:
                code = function.__code__
                is_own = places.kind_of(code.co_filename) == places.PROJECT
                if is_own and not code.co_flags & ASYNC_GENERATOR and not is_dull(code):
                    displaced[function] = code
                    function.__code__ = stub_for(function, on_trip)


def lift() -> None:
    for function, code in list(displaced.items()):
        function.__code__ = code
        displaced.pop(function, None)


def stub_for(function: Any, on_trip: Callable[[], None]) -> types.CodeType:
    code = function.__code__
    if function not in stubs:
        real = types.FunctionType(
            code, function.__globals__, closure=function.__closure__
        )

        def trip(*args: Any, **named: Any) -> Any:
            on_trip()
            return real(*args, **named)

        template = compile_stub(write_stub(code))
        constants = tuple(
            trip if each == "trip" else each for each in template.co_consts
        )
        stubs[function] = template.replace(co_consts=constants, co_name=code.co_name)
    return stubs[function]


def write_stub(code: types.CodeType) -> str:
    names = list(code.co_varnames)
    passed = [names.pop(0) for _ in range(code.co_argcount)]
    keywords = [names.pop(0) for _ in range(code.co_kwonlyargcount)]
    rest = [f"*{names.pop(0)}"] if code.co_flags & VARARGS else []
    extra = [f"**{names.pop(0)}"] if code.co_flags & VARKEYWORDS else []
    declared = passed + (rest or ["*"][: len(keywords)]) + keywords + extra
    if code.co_posonlyargcount:
        declared.insert(code.co_posonlyargcount, "/")
    passed += rest + [f"{name}={name}" for name in keywords] + extra
    is_async = code.co_flags & COROUTINE
    wait = "await " if is_async else "yield from " if code.co_flags & GENERATOR else ""
    # A function takes only code with as many free variables as its own.
    free = ", ".join(f"_free{index}" for index in range(len(code.co_freevars)))
    return (
        f"def outer({free}):\n"
        f" {'async ' if is_async else ''}def stub({', '.join(declared)}):\n"
        f"  _haiku = ({free})\n"
        "  _haiku = 'trip'\n"
        f"  return ({wait}_haiku({', '.join(passed)}))\n"
    )


@functools.lru_cache(maxsize=4096)
def compile_stub(source: str) -> types.CodeType:
    code = compile(source, __file__, "exec")
    for _level in ("outer", "stub"):
        code = next(each for each in code.co_consts if type(each) is types.CodeType)
    return code
