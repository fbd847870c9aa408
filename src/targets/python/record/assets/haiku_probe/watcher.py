"""The profiling hook of one thread."""

from __future__ import annotations

import _thread
import opcode
import sys
import types
import zlib
from typing import Any

from . import journal, places, tripwires
from .observed import ASYNC_GENERATOR, COROUTINE, GENERATOR, Observed, is_wanted
from .places import CHANCE, GENERATED, MOCK, PROBE, PROJECT, TEST, kind_of, kinds
from .sites import site_of

# Events with nothing new, after which the hook is taken off.
PATIENCE = 10_000
# Events after which a call is given up, as too long to be an example.
LONGEST_CALL = 300_000
# Lines of one call that are followed. Each costs some twenty times its own time.
MOST_STEPS = 5000
# Calls with nothing new, after which a function no longer brings the hook back.
DULL = 50

RESUMABLE = GENERATOR | COROUTINE | ASYNC_GENERATOR
DRIVERS = {"main", "run", "serve", "start", "cli"}
CLOCKS = {"time", "time_ns", "monotonic", "perf_counter", "now", "utcnow", "today"}
CHANCES = {*CLOCKS, "random", "getrandbits", "urandom", "getpid"}

watchers: dict[int, Watcher] = {}
sleepers: set[Watcher] = set()
wiring = _thread.RLock()
dull_calls: dict[types.CodeType, int] = {}
suspended: dict[int, Observed] = {}


def current() -> Watcher:
    thread = _thread.get_ident()
    if thread not in watchers:
        watchers[thread] = Watcher()
    return watchers[thread]


def on_trip() -> None:
    if current() in sleepers:
        current().wake()


class Alarm:
    """Kept as a frame's unused trace function, it goes off when that frame ends."""

    def __call__(self, *_event: Any) -> None:
        return None

    def __del__(self) -> None:
        on_trip()


def set_alarms(frame: types.FrameType) -> None:
    """A module that is still loading has yet to define functions, which need tripwires."""
    while frame.f_back:
        code, caller = frame.f_code, frame.f_back.f_code
        is_import = code.co_filename.startswith("<frozen importlib")
        module = caller if is_import else code
        is_own = module.co_name == "<module>" and kind_of(module.co_filename) == PROJECT
        if (
            is_own
            and frame.f_trace is None
            and frame.f_globals["__name__"] != "__main__"
        ):
            frame.f_trace = Alarm()
        frame = frame.f_back


class Watcher:
    def __init__(self) -> None:
        # The outermost frame of the project. Calls under it are internal.
        self.frame: types.FrameType | None = None
        self.observed: Observed | None = None
        self.left = self.left_at_start = PATIENCE

    def wake(self) -> None:
        if self in sleepers:
            with wiring:
                sleepers.discard(self)
                if not sleepers:
                    tripwires.lift()
        self.left = max(self.left, PATIENCE)
        if sys.getprofile() is None:
            sys.setprofile(self.profile)

    def stop(self) -> None:
        self.release()
        if sys.getprofile() == self.profile:
            sys.setprofile(None)

    def sleep(self) -> None:
        if self.observed:
            self.observed.site.overruns += 1
        self.stop()
        set_alarms(sys._getframe())
        with wiring:
            sleepers.add(self)
            tripwires.lay(lambda code: dull_calls.get(code, 0) >= DULL, on_trip)
        journal.is_partial |= any(calls >= DULL for calls in list(dull_calls.values()))
        journal.flush_counts()

    def release(self) -> None:
        self.frame = self.observed = None
        self.left = min(self.left, PATIENCE)
        if sys.gettrace() == self.trace:
            sys.settrace(None)

    def profile(self, frame: types.FrameType, event: str, arg: Any) -> None:
        try:
            self.left -= 1
            if self.left < 0:
                self.sleep()
            elif event == "call":
                self.on_call(frame)
            elif event == "return":
                if frame is self.frame:
                    self.leave(frame, arg)
            elif event == "c_call" and self.observed and arg.__name__ in CHANCES:
                self.on_built_in(arg, frame, self.observed)
        # An error in the probe, even a stack overflow, must not reach the program.
        except Exception:  # noqa: BLE001
            self.frame = self.observed = None

    def on_built_in(
        self, function: Any, frame: types.FrameType, observed: Observed
    ) -> None:
        if is_chance(function, frame):
            observed.call["unsteady"] = True

    def on_call(self, frame: types.FrameType) -> None:
        code = frame.f_code
        kind = kinds.get(code.co_filename) or kind_of(code.co_filename)
        if kind == PROJECT:
            dull_calls[code] = dull_calls.get(code, 0) + 1
        if self.frame is None:
            if kind == PROJECT or (kind == GENERATED and code.co_name == "__init__"):
                self.enter(frame)
        elif self.observed and kind in (TEST, MOCK):
            self.observed.call["unsafe"] = "mocked"
        elif self.observed and kind == CHANCE and is_unseeded(frame):
            self.observed.call["unsteady"] = True

    def enter(self, frame: types.FrameType) -> None:
        code = frame.f_code
        if code.co_flags & RESUMABLE:
            observed = suspended.pop(id(frame), None)
            if not is_starting(frame):
                if observed or journal.test:
                    self.follow(frame, observed)
                return
        if code.co_name == "<module>":
            self.frame = (
                None if frame.f_globals.get("__name__") == "__main__" else frame
            )
            return
        is_inner = is_called_by_project(frame)
        site = None if is_inner and journal.test else site_of(frame)
        # Outside a test, a call that cannot be recorded is taken for a server's main
        # loop or handler, and the calls that it makes are recorded instead.
        if site is None or (is_inner and site.name[:1] == "_" and site.kind != "new"):
            self.frame = frame if journal.test and code.co_filename[0] != "<" else None
            return
        if not journal.test and site.name in DRIVERS and is_given_nothing(frame):
            return
        site.unwritten += 1
        journal.counted.add(site)
        observed = Observed(site, frame) if is_wanted(site) else None
        if observed is None:
            dull_calls[code] = DULL
        if observed and not observed.inputs.is_whole and not journal.test:
            site.looks -= 1
            if site.written < 10:
                observed.finish(None, has_returned=False)
            return
        self.follow(frame, observed)

    def follow(self, frame: types.FrameType, observed: Observed | None) -> None:
        self.frame, self.observed = frame, observed
        if observed:
            self.left += LONGEST_CALL
            self.left_at_start = self.left
            # The profiling hook is told neither lines nor exceptions. A debugger or a
            # coverage tool that has the tracing hook keeps it.
            if sys.gettrace() is None:
                sys.settrace(self.trace)
                frame.f_trace = self.trace

    def trace(self, frame: types.FrameType, event: str, arg: Any) -> Any:
        observed = self.observed
        if observed is None:
            return None
        if event == "line":
            line = (frame.f_lineno or 0) + offset_of(frame.f_code.co_filename)
            observed.paths.add(observed.last_line << 26 | line)
            observed.last_line = line
            observed.steps += 1
            self.left -= 1
            if observed.steps >= MOST_STEPS:
                frame.f_trace_lines = False
        elif event == "call" and (
            observed.steps >= MOST_STEPS
            or kinds.get(frame.f_code.co_filename) != PROJECT
        ):
            return None
        elif event == "exception" and frame is self.frame:
            observed.error = arg[:2]
        return self.trace

    def leave(self, frame: types.FrameType, value: Any) -> None:
        observed = self.observed
        if observed is None:
            self.frame = None
            return
        observed.charge(self.left_at_start - self.left)
        self.left -= LONGEST_CALL
        self.left = max(self.left, 1)
        self.release()
        last = opcode.opname[frame.f_code.co_code[frame.f_lasti]]
        is_paused = last in ("YIELD_VALUE", "RESUME") or is_delegating(frame)
        if observed.flags & RESUMABLE and is_paused:
            if len(suspended) > 1000:
                suspended.clear()
            observed.yielded(value)
            suspended[id(frame)] = observed
        elif observed.finish(value, has_returned=last.startswith("RETURN_")):
            self.left = PATIENCE
            dull_calls.clear()

    def see_effect(self) -> None:
        observed = self.observed
        if observed:
            observed.call["unsafe"] = "effects"
        if self.frame and not journal.test:
            self.release()
            if observed:
                observed.finish(None, has_returned=False)


offsets: dict[str, int] = {}


def offset_of(filename: str) -> int:
    """Sets one file's line numbers apart from another's."""
    if filename not in offsets:
        path = places.real_paths.get(filename, filename)[len(places.ROOT) :]
        offsets[filename] = zlib.crc32(path.encode(errors="replace")) >> 7
    return offsets[filename]


def is_called_by_project(frame: types.FrameType) -> bool:
    caller = frame.f_back
    while caller and kind_of(caller.f_code.co_filename) == PROBE:
        caller = caller.f_back
    return caller is not None and kind_of(caller.f_code.co_filename) == PROJECT


def is_given_nothing(frame: types.FrameType) -> bool:
    code = frame.f_code
    return not code.co_argcount or frame.f_locals[code.co_varnames[0]] is None


def is_starting(frame: types.FrameType) -> bool:
    """Whether a generator or a coroutine is being entered for the first time."""
    at, code = frame.f_lasti, frame.f_code.co_code
    return at < 0 or (opcode.opname[code[at]] == "RESUME" and code[at + 1] & 3 == 0)


def is_delegating(frame: types.FrameType) -> bool:
    """Before 3.11, a frame waits on the instruction before its YIELD_FROM."""
    after = frame.f_code.co_code[frame.f_lasti + 2 :][:1]
    return bool(after) and opcode.opname[after[0]] == "YIELD_FROM"


def is_chance(function: Any, frame: types.FrameType) -> bool:
    if kinds.get(frame.f_code.co_filename) != PROJECT:
        return function.__name__ == "urandom"
    source = function.__self__
    if issubclass(type(source), (type, types.ModuleType)):
        return True
    return source is getattr(sys.modules.get("random"), "_inst", None)


def is_unseeded(frame: types.FrameType) -> bool:
    """A generator that the code made and seeded itself gives the same every time."""
    shared = frame.f_globals.get("_inst")
    return kind_of(frame.f_back.f_code.co_filename) == PROJECT and (
        frame.f_locals.get("self", shared) is shared
    )
