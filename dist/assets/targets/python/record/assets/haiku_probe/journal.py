"""Writes observations as they happen, so that a process may be killed at any time."""

from __future__ import annotations

import os
from contextlib import suppress
from json import dumps
from os import O_APPEND, O_CREAT, O_WRONLY, close, getpid, write
from os import open as open_file
from typing import Any

FOLDER = os.environ["HAIKU_RECORD_DIR"]
LIMIT = int(os.environ["HAIKU_RECORD_LIMIT"])
TEST_VARIABLE = "HAIKU_RECORD_TEST"

# A process that a test starts belongs to that test.
test = os.environ.get(TEST_VARIABLE)
counted: set[Any] = set()
is_partial = False


def record(entry: dict[str, Any]) -> None:
    # Opened each time, since the program may fork or close every descriptor.
    try:
        path = f"{FOLDER}/python-{getpid()}.jsonl"
        descriptor = open_file(path, O_WRONLY | O_APPEND | O_CREAT, 0o600)
        try:
            write(descriptor, dumps(entry).encode() + b"\n")
        finally:
            close(descriptor)
    except OSError:
        # The recording has ended, and this process lives on.
        return


def note_interpreter(path: str) -> None:
    """It has pytest and what the project imports, which Haiku's choice may not."""
    with suppress(OSError), open(f"{FOLDER}/interpreter", "wb") as file:
        file.write(os.fsencode(path))


def flush_counts() -> None:
    for site in list(counted):
        counted.discard(site)
        if site.unwritten > 0:
            calls, site.unwritten = site.unwritten, 0
            place = {"file": site.file, "name": site.name}
            record({"e": "count", **place, "calls": calls, "partial": is_partial})


def forget_counts() -> None:
    """After a fork they are the parent's to write."""
    while counted:
        counted.pop().unwritten = 0
