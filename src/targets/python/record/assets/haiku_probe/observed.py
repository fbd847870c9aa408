"""One call, from its arguments to its outcome."""

from __future__ import annotations

import itertools
import types
from typing import Any

from . import journal, places
from .sites import Site
from .values import MOST_PARTS, OPAQUE, Capture

VARARGS, VARKEYWORDS, GENERATOR, COROUTINE, ASYNC_GENERATOR = 4, 8, 32, 128, 512
# A function's calls are inspected for something new up to this multiple of the limit.
LOOKS = 4
# The limit is multiplied by this for calls on objects: a scenario needs all of them.
STEPS = 4
# A long call counts as extra inspections, one for this many events. They are capped so
# that the function still gets its usual number of examples.
EVENTS_A_LOOK = 250
DEAREST = 120

numbers = itertools.count()


def is_wanted(site: Site) -> bool:
    most = journal.LIMIT * LOOKS * (STEPS if site.has_objects else 1)
    return site.looks < most and site.overruns < 3


class Observed:
    def __init__(self, site: Site, frame: types.FrameType) -> None:
        site.looks += 1
        self.site, self.flags = site, frame.f_code.co_flags
        self.inputs = Capture()
        self.paths: set[int] = set()
        self.last_line = self.steps = 0
        self.error: Any = None
        self.items: list[Any] = []
        self.made: Any = None
        self.call: dict[str, Any] = {"e": "call", "n": next(numbers), "file": site.file}
        self.call.update(kind=site.kind, name=site.name)
        if journal.test:
            self.call["test"] = journal.test
        self.read_arguments(frame)

    def read_arguments(self, frame: types.FrameType) -> None:
        call, take = self.call, self.inputs.take
        positional, named = arguments_of(frame, self.site.function)
        if self.site.owner:
            call["owner"] = self.site.owner.__name__
        if call["kind"] not in ("function", "static") and positional:
            receiver = positional.pop(0)[1]
            if call["kind"] in ("class", "new"):
                self.name_class(receiver)
            else:
                call["self"] = take(receiver)
        self.arguments = [value for _, value in positional]
        call["params"] = [name for name, _ in positional]
        call["args"] = [take(value) for value in self.arguments]
        call["named"] = {name: take(value) for name, value in named.items()}

    def name_class(self, receiver: Any) -> None:
        is_class = issubclass(type(receiver), type)
        owner = receiver if is_class else type(receiver)
        self.made = None if is_class else receiver
        file = places.file_of(owner)
        kind = "new" if self.call["kind"] == "new" else "static"
        self.call.update(kind=kind, owner=owner.__name__, file=file or self.site.file)
        if kind == "new":
            self.call["name"] = owner.__name__
        if not file:
            self.call["unsafe"] = "mocked"

    def charge(self, events: int) -> None:
        self.site.looks += min(events // EVENTS_A_LOOK, DEAREST)

    def yielded(self, value: Any) -> None:
        if self.flags & GENERATOR and len(self.items) <= MOST_PARTS:
            self.items.append(Capture().take(value, tracks=False))

    def finish(self, value: Any, *, has_returned: bool) -> bool:
        """Tells whether the call was worth writing."""
        call, outputs = self.call, Capture()
        # Where a table drives a loop, only the number of steps tells which row was taken.
        self.paths.add(-self.steps)
        call["pure"] = self.inputs.settle()
        if not has_returned and self.error:
            call["failed"] = describe_error(*self.error)
        elif not has_returned or self.flags & ASYNC_GENERATOR:
            call["returned"] = OPAQUE
        elif self.flags & GENERATOR:
            is_short = len(self.items) <= MOST_PARTS
            call["returned"] = (
                {"t": "list", "items": self.items} if is_short else OPAQUE
            )
        else:
            call["returned"] = outputs.take(value if self.made is None else self.made)
        call["changed"] = {}
        for index, argument in enumerate(self.arguments):
            if type(argument) in (list, dict, set):
                after = Capture().take(argument)
                if after != call["args"][index]:
                    call["changed"][index] = after
        self.site.has_objects |= bool(self.inputs.objects or outputs.objects)
        return self.is_new(makes_objects=bool(outputs.objects)) and self.write()

    def is_new(self, *, makes_objects: bool) -> bool:
        site, call = self.site, self.call
        parts = ("test", "self", "args", "named", "returned", "failed")
        key = hash(repr([call.get(part) for part in parts]))
        if key in site.seen and call["pure"] and not makes_objects:
            return False
        traits = {*self.paths, call.get("failed", {}).get("type")}
        most = journal.LIMIT * (STEPS if site.has_objects else 1)
        if site.written >= most and traits <= site.traits:
            return False
        site.seen.add(key)
        site.traits |= traits
        return True

    def write(self) -> bool:
        self.site.written += 1
        self.site.unwritten -= 1
        journal.record({**self.call, "paths": list(self.paths)})
        return True


def arguments_of(
    frame: types.FrameType, function: Any
) -> tuple[list[tuple[str, Any]], dict[str, Any]]:
    """What the caller must have given. A parameter with a default is named, or left out."""
    code, values = frame.f_code, frame.f_locals
    names = list(code.co_varnames)
    ordered = [names.pop(0) for _ in range(code.co_argcount)]
    keywords = [names.pop(0) for _ in range(code.co_kwonlyargcount)]
    rest = values[names.pop(0)] if code.co_flags & VARARGS else ()
    extra = values[names.pop(0)] if code.co_flags & VARKEYWORDS else {}
    defaults = dict(zip(reversed(ordered), reversed(function.__defaults__ or ())))
    required = max(len(ordered) - len(defaults), code.co_posonlyargcount)
    count = len(ordered) if rest else required
    defaults.update(function.__kwdefaults__ or {})
    named = {
        name: values[name]
        for name in ordered[count:] + keywords
        if name not in defaults or values[name] is not defaults[name]
    }
    positional = [(name, values[name]) for name in ordered[:count]]
    return positional + [("", value) for value in rest], {**named, **extra}


def describe_error(kind: type, error: Any) -> dict[str, str]:
    """A `__str__` of the program's own is not run, so such an error has no message."""
    described = {"how": "any", "type": kind.__name__}
    printer = next(base for base in kind.__mro__ if "__str__" in vars(base))
    if printer.__module__ == "builtins" and issubclass(type(error), BaseException):
        args = error.args
        if len(args) == 1 and type(args[0]) is str:
            described["message"] = args[0][:500]
    return described
