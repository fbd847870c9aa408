"""Copies values out of the program. It runs none of its code, and advances no iterator."""

from __future__ import annotations

import collections
import enum
import itertools
import math
import types
from typing import Any

from . import places

MOST_PARTS = 400
LONGEST_TEXT = 2000
MOST_KNOWN = 50_000
OPAQUE = {"t": "opaque"}

MAPS = (dict, collections.OrderedDict, collections.defaultdict, collections.Counter)
SEQUENCES = {list: "list", tuple: "tuple", set: "set", frozenset: "set"}
SCALARS = (str, bytes, int, float, bool, type(None))
# What goes before the repr of a standard type, to make it code.
PREFIXES = {
    **{f"datetime.{name}": "" for name in ("date", "datetime", "time", "timedelta")},
    **{f"builtins.{name}": "" for name in ("complex", "range", "slice")},
    "datetime.timezone": "",
    "decimal.Decimal": "decimal.",
    "fractions.Fraction": "fractions.",
    "uuid.UUID": "uuid.",
    "pathlib.PosixPath": "pathlib.",
    "pathlib.PurePosixPath": "pathlib.",
    "re.Pattern": "",
}

# By address: each object's id and its state when last seen. No object is kept alive.
known: dict[int, tuple[str, int]] = {}
serials = itertools.count(1)


class Capture:
    """One reading of some values, within a budget."""

    def __init__(self) -> None:
        self.left = MOST_PARTS
        self.objects: list[tuple[Any, str, int]] = []
        self.is_whole = True

    def take(self, value: Any, depth: int = 0, tracks: bool = True) -> Any:
        self.left -= 1
        taken = self.read(value, depth, tracks) if self.left > 0 else OPAQUE
        if taken is OPAQUE and tracks:
            self.is_whole = False
        return taken

    def read(self, value: Any, depth: int, tracks: bool) -> Any:
        kind = type(value)
        if value is None or kind is bool:
            return value
        if kind is str:
            return value if len(value) <= LONGEST_TEXT else OPAQUE
        if kind is int:
            is_small = value.bit_length() < 2000
            return {"t": "int", "v": str(value)} if is_small else OPAQUE
        if kind is float:
            return {"t": "float", "v": spell_float(value)}
        if kind is bytes:
            is_small = len(value) <= LONGEST_TEXT
            return {"t": "bytes", "hex": value.hex()} if is_small else OPAQUE
        if depth > 8:
            return OPAQUE

        def take(inner: Any) -> Any:
            return self.take(inner, depth + 1, tracks)

        if kind in SEQUENCES or kind in MAPS:
            if len(value) > self.left:
                return OPAQUE
            if kind in MAPS:
                entries = [[take(key), take(item)] for key, item in list(value.items())]
                return {"t": "map", "entries": entries}
            items = [take(item) for item in list(value)]
            if SEQUENCES[kind] == "set":
                items.sort(key=repr)
            return {"t": SEQUENCES[kind], "items": items}
        file = places.file_of(kind)
        if not file:
            return read_foreign(value, kind)
        if issubclass(kind, enum.Enum):
            name = state_of(value).get("_name_") or ""
            member = {"t": "name", "name": f"{kind.__name__}.{name}", "file": file}
            return member if name.isidentifier() else OPAQUE
        if issubclass(kind, tuple) and hasattr(kind, "_fields"):
            args = [take(item) for item in tuple.__iter__(value)]
            return {"t": "name", "name": kind.__name__, "file": file, "args": args}
        return self.read_object(value, file, depth, tracks)

    def read_object(self, value: Any, file: str, depth: int, tracks: bool) -> Any:
        kind, state = type(value), state_of(value)
        fields = {}
        for name, item in state.items():
            public = name.lstrip("_")
            # `_size` is likely what a property `size` gives, which may not be run.
            if public == name or has_property(kind, public):
                fields[public] = self.take(item, depth + 2, tracks=False)
        taken = {"t": "object", "type": kind.__name__, "file": file, "fields": fields}
        is_plain = all(base.__module__ != "builtins" for base in kind.__mro__[:-1])
        is_open = bool(state) and not any(name.startswith("_") for name in state)
        if is_plain and is_open and all(map(is_literal, fields.values())):
            taken["literal"] = True
        if tracks:
            mark = fingerprint(value)
            name, last = known.get(id(value), ("", None))
            # An object that changed unobserved, or reuses an address, gets a new id.
            taken["id"] = name if last == mark else str(next(serials))
            self.objects.append((value, taken["id"], mark))
            remember(value, taken["id"], mark)
        return taken

    def settle(self) -> bool:
        """Notes the objects' present state, and tells whether it is unchanged."""
        is_same = True
        for value, name, before in self.objects:
            mark = fingerprint(value)
            remember(value, name, mark)
            is_same = is_same and mark == before
        return is_same


def remember(value: Any, name: str, mark: int) -> None:
    if len(known) > MOST_KNOWN:
        known.clear()
    known[id(value)] = (name, mark)


def is_literal(taken: Any) -> bool:
    if type(taken) is list:
        return all(map(is_literal, taken))
    if type(taken) is not dict:
        return True
    if taken["t"] == "object":
        return "literal" in taken
    return taken is not OPAQUE and is_literal(
        taken.get("items") or taken.get("entries")
    )


def spell_float(value: float) -> str:
    if math.isinf(value):
        return "Infinity" if value > 0 else "-Infinity"
    return "NaN" if math.isnan(value) else repr(value)


def read_foreign(value: Any, kind: type) -> Any:
    if issubclass(kind, type):
        if value.__module__ == "builtins" and value is not type(None):
            return {"t": "code", "code": value.__name__}
        file = places.file_of(value)
        return {"t": "name", "name": value.__name__, "file": file} if file else OPAQUE
    if kind is bytearray and len(value) <= LONGEST_TEXT:
        return {"t": "code", "code": repr(value)}
    prefix = PREFIXES.get(f"{kind.__module__.partition('.')[0]}.{kind.__name__}")
    if prefix is None:
        return OPAQUE
    zone = getattr(value, "tzinfo", None)
    if zone is not None and type(zone).__module__ != "datetime":
        return OPAQUE
    if kind is slice and any(
        type(part) not in SCALARS for part in (value.start, value.stop, value.step)
    ):
        return OPAQUE
    return {"t": "code", "code": prefix + repr(value)}


def has_property(kind: type, name: str) -> bool:
    return any(type(vars(base).get(name)) is property for base in kind.__mro__)


def state_of(value: Any) -> dict[str, Any]:
    """Attributes and slots, read past any `__getattribute__` or property."""
    state: dict[str, Any] = {}
    for base in type(value).__mro__[:-1]:
        for name, slot in list(vars(base).items()):
            if name == "__dict__" and type(slot) is types.GetSetDescriptorType:
                state.update(slot.__get__(value))
            elif type(slot) is types.MemberDescriptorType and name[:2] != "__":
                try:
                    state[name] = slot.__get__(value)
                except AttributeError:
                    continue
    return {name: item for name, item in state.items() if type(name) is str}


def fingerprint(value: Any) -> int:
    """A hash of all the state that is in reach, private or not."""
    queue, parts = [value], []
    for item in queue:
        kind = type(item)
        if kind in SCALARS:
            # -1 and -2 have one hash.
            parts.append((item, item == -1 if kind is int else None))
            continue
        parts.append(id(kind))
        if len(queue) > MOST_PARTS:
            continue
        for base in (dict, list, tuple, set, frozenset, collections.deque):
            if issubclass(kind, base):
                parts.append(base.__len__(item))
                inner = dict.items(item) if base is dict else base.__iter__(item)
                queue.extend(list(itertools.islice(inner, MOST_PARTS // 2)))
        if kind.__module__ != "builtins":
            if places.file_of(kind):
                queue.extend(state_of(item).values())
            else:
                parts.append(read_foreign(item, kind).get("code"))
    return hash(tuple(parts))
