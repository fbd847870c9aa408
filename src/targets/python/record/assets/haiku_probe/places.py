"""Tells project files from tests, mocks and libraries."""

from __future__ import annotations

import os
import re
import sys

OUTSIDE, PROJECT, TEST, MOCK, CHANCE, GENERATED, PROBE = range(1, 8)

ROOT = os.path.join(os.environ["HAIKU_RECORD_ROOT"], "")
HERE = os.path.join(os.path.dirname(__file__), "")
LIBRARY = os.path.join(os.path.dirname(os.__file__), "")

INSTALLED = re.compile(r"/(?:site-packages|dist-packages|node_modules|\.[^/]+)/")
TESTS = re.compile(r"/tests?/|/(?:test_\w*|\w*_tests?|tests?|conftest|__main__)\.py$")
MOCKS = re.compile(r"/(?:mock|freezegun|responses|respx|pyfakefs|moto)(?:/|\.py$)")

kinds: dict[str, int] = {}
real_paths: dict[str, str] = {}


def kind_of(filename: str) -> int:
    kind = kinds.get(filename)
    if kind is None:
        kind = kinds[filename] = classify(filename)
    return kind


def file_of(thing: type) -> str | None:
    """Where a class is defined, if in the project."""
    module = sys.modules.get(thing.__module__)
    filename = getattr(module, "__dict__", {}).get("__file__")
    if not filename or kind_of(filename) != PROJECT or "<" in thing.__qualname__:
        return None
    return real_paths[filename]


def classify(filename: str) -> int:
    if filename.startswith("<"):
        return OUTSIDE if filename.startswith("<frozen") else GENERATED
    if filename.startswith(HERE):
        return PROBE
    if filename in (LIBRARY + "random.py", LIBRARY + "secrets.py"):
        return CHANCE
    is_installed = filename.startswith(LIBRARY) or "-packages/" in filename
    path = filename if is_installed else os.path.realpath(filename)
    if original := original_of(path):
        path, is_installed = original, False
    inner = path[len(ROOT) - 1 :]
    if is_installed or not path.startswith(ROOT) or INSTALLED.search(inner):
        return MOCK if MOCKS.search(path) else OUTSIDE
    if not path.endswith(".py") or TESTS.search(inner) or is_driver(path):
        return TEST
    real_paths[filename] = path
    return PROJECT


def original_of(path: str) -> str | None:
    """The project's file of which this is an installed copy, as tox and pip make."""
    _, packages, name = path.rpartition("-packages/")
    for folder in (ROOT, ROOT + "src/") if packages else ():
        try:
            with open(folder + name, "rb") as own, open(path, "rb") as copy:
                if own.read() == copy.read():
                    return os.path.realpath(folder + name)
        except OSError:
            continue
    return None


def is_driver(path: str) -> bool:
    """True of the entry script, unless it has a main guard and no project import."""
    argv = getattr(sys, "argv", None)
    if not argv or os.path.realpath(argv[0]) != path:
        return False
    try:
        with open(path, encoding="utf-8", errors="replace") as file:
            source = file.read()
    except OSError:
        return True
    imported = re.findall(r"^\s*(?:from|import) +(\.|\w+)", source, re.MULTILINE)
    folders = (os.path.dirname(path), ROOT, ROOT + "src")
    return not re.search(r"__name__ *== *.__main__", source) or any(
        os.path.exists(os.path.join(folder, name + ending))
        for name in imported
        for folder in folders
        for ending in ("", ".py")
    )
