"""Puts the hooks in place, in this thread and in every later thread and fork."""

from __future__ import annotations

import _thread
import atexit
import os
import sys
import threading
from typing import Any

from . import journal, places, verdicts, watcher

# Audit events of a call that must not be replayed.
EFFECTS = {
    *(f"os.{name}" for name in ("remove", "rename", "rmdir", "mkdir", "truncate")),
    *(f"os.{name}" for name in ("link", "symlink", "chmod", "chown", "utime")),
    *(f"os.{name}" for name in ("system", "exec", "fork", "posix_spawn", "kill")),
    *(f"socket.{name}" for name in ("connect", "bind", "sendto", "getaddrinfo")),
    *("open", "subprocess.Popen", "sqlite3.connect", "builtins.input"),
}
WATCHED = {*EFFECTS, "exec"}


def install() -> None:
    sys.addaudithook(audit)
    threading.setprofile(start_thread)
    atexit.register(finish)
    os.register_at_fork(after_in_child=start_fork)
    watcher.current().wake()


def start_thread(frame: Any, event: str, arg: Any) -> None:
    # A thread that ended while asleep may have had this one's id.
    watcher.sleepers.discard(watcher.watchers.pop(_thread.get_ident(), None))
    sys.setprofile(watcher.current().profile)


def start_fork() -> None:
    watcher.wiring = _thread.RLock()
    journal.forget_counts()


def finish() -> None:
    watcher.current().stop()
    journal.flush_counts()


def audit(event: str, args: tuple[Any, ...]) -> None:
    if event not in WATCHED:
        return
    if event == "exec":
        on_module(getattr(args[0], "co_filename", "<frozen>"))
    elif event == "subprocess.Popen" and "tox.run" in sys.modules and args[3]:
        pass_probe_on(args[3])
    elif is_effect(event, args):
        own = watcher.watchers.get(_thread.get_ident())
        if own:
            own.see_effect()


def pass_probe_on(env: dict[str, str]) -> None:
    """Tox gives its commands only the variables that it has been told of."""
    env.update(each for each in os.environ.items() if "HAIKU_RECORD_" in each[0])
    probe, path = os.environ["HAIKU_RECORD_PROBE"], env.get("PYTHONPATH", "")
    if not path.startswith(probe):
        env["PYTHONPATH"] = os.pathsep.join(filter(None, (probe, path)))


def on_module(filename: str) -> None:
    if filename.endswith("/_pytest/config/__init__.py"):
        verdicts.join_pytest()
    elif filename == places.LIBRARY + "unittest/suite.py":
        verdicts.join_unittest(sys.modules["unittest.case"].TestCase)
    # The functions of a new module have no tripwires yet.
    elif places.kind_of(filename) == places.PROJECT and not verdicts.is_pytest:
        watcher.current().wake()


def is_effect(event: str, args: tuple[Any, ...]) -> bool:
    target = args[0] if args and type(args[0]) is str else ""
    if target.startswith(journal.FOLDER) or "__pycache__" in target:
        return False
    if event == "open":
        return target != os.devnull and bool(args[2] & (os.O_WRONLY | os.O_RDWR))
    return event in EFFECTS and target != ":memory:"
