"""Which function of the project a frame is running, by the name that a spec can use."""

from __future__ import annotations

import functools
import types
from collections.abc import Iterator
from typing import Any

from . import places

# Python calls these by itself, and they give nothing that a spec could check.
UNSPOKEN = {
    f"__{name}__"
    for name in (
        *("hash", "del", "getattr", "getattribute", "setattr", "delattr", "dir"),
        *("get", "set", "set_name", "init_subclass", "class_getitem", "post_init"),
    )
}

# The real code of functions that have a tripwire in its place.
displaced: dict[Any, types.CodeType] = {}
by_code: dict[Any, Site | None] = {}


class Site:
    def __init__(self, function: Any, kind: str, name: str, owner: Any = None) -> None:
        self.function = function
        self.kind, self.name, self.owner = kind, name, owner
        filename = code_of(function).co_filename
        self.file = places.real_paths.get(filename) or places.file_of(owner)
        self.unwritten = self.written = self.looks = self.overruns = 0
        self.seen: set[int] = set()
        self.traits: set[Any] = set()
        # Its calls are steps of scenarios, so more of them are needed.
        self.has_objects = False


def code_of(function: Any) -> types.CodeType:
    return displaced.get(function, function.__code__)


def site_of(frame: types.FrameType) -> Site | None:
    code = frame.f_code
    key: Any = (code, code.co_filename)
    if code.co_filename[0] == "<":
        return site_of_generated(frame)
    if code.co_freevars:
        # One decorator's wrapper stands for many functions.
        cells = (frame.f_locals.get(name) for name in code.co_freevars)
        key += tuple(cell for cell in cells if type(cell) is types.FunctionType)
    if key not in by_code:
        if len(by_code) > 20_000:
            by_code.clear()
        by_code[key] = find_site(frame, key[2:])
    return by_code[key]


def site_of_generated(frame: types.FrameType) -> Site | None:
    """A dataclass's `__init__` has no file."""
    code = frame.f_code
    if code.co_name != "__init__" or not code.co_argcount:
        return None
    owner = type(frame.f_locals.get(code.co_varnames[0]))
    if owner not in by_code:
        is_own = places.file_of(owner) and type(owner.__init__) is types.FunctionType
        by_code[owner] = Site(owner.__init__, "new", "", owner) if is_own else None
    return by_code[owner]


def find_site(frame: types.FrameType, wrapped: tuple[Any, ...]) -> Site | None:
    code = frame.f_code
    for space in [*(function.__globals__ for function in wrapped), frame.f_globals]:
        for name, kind, owner, chain in members_of(space):
            running = next((each for each in chain if code_of(each) is code), None)
            is_shared = running is not chain[-1]
            if not running or (is_shared and not set(wrapped) & set(chain)):
                continue
            is_made_twice = name == "__new__" and owner.__init__ is not object.__init__
            if name in UNSPOKEN or is_made_twice:
                return None
            site = Site(running, kind, name, owner)
            inner = code_of(chain[-1]).co_filename
            if places.kind_of(inner) == places.PROJECT:
                site.file = places.real_paths[inner]
            return site if places.kind_of(inner) != places.TEST else None
    return None


def members_of(space: dict[str, Any]) -> Iterator[tuple[str, str, Any, list[Any]]]:
    """A module's functions and methods, each with the functions that it wraps."""
    for name, value in list(space.items()):
        if not issubclass(type(value), type):
            chain = unwrap(value)
            if chain and chain[-1].__globals__ is space:
                yield name, "function", None, chain
        elif value.__module__ == space.get("__name__"):
            for member, attribute in list(vars(value).items()):
                for kind, function in roles_of(member, attribute):
                    chain = unwrap(function)
                    if chain:
                        yield member, kind, value, chain


def roles_of(name: str, attribute: Any) -> list[tuple[str, Any]]:
    kind = type(attribute)
    if name in ("__init__", "__new__"):
        return [("new", attribute.__func__ if kind is staticmethod else attribute)]
    if kind is property:
        return [("get", attribute.fget), ("set", attribute.fset)]
    if kind is functools.cached_property:
        return [("get", attribute.func)]
    if kind is staticmethod or kind is classmethod:
        return [("static" if kind is staticmethod else "class", attribute.__func__)]
    return [("method", attribute)]


def unwrap(value: Any) -> list[Any]:
    chain: list[Any] = []
    while len(chain) < 8:
        if type(value) is types.FunctionType:
            chain.append(value)
        elif type(value).__module__ != "functools":
            break
        value = getattr(value, "__wrapped__", None) or enclosed_by(value)
    return chain


def enclosed_by(wrapper: Any) -> Any:
    """The function inside a decorator's wrapper that was made without `wraps`."""
    if "<locals>" not in getattr(wrapper, "__qualname__", ""):
        return None
    for cell in wrapper.__closure__ or ():
        try:
            inner = cell.cell_contents
        except ValueError:
            continue
        if type(inner) is types.FunctionType and inner is not wrapper:
            return inner
    return None
