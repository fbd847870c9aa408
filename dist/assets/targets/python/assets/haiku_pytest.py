"""The pytest plugin by which Haiku runs generated tests and hears how they went.

It has no assertions for pytest to spend time on: PYTEST_DONT_REWRITE
"""

from __future__ import annotations

import json
import linecache
import os
import re
import sys
import traceback
import types
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

Hook = Generator[None, Any, None]

# Taken out of the environment, so that a pytest which a test starts is left alone.
PLAN = json.loads(Path(os.environ.pop("HAIKU_PLAN")).read_text(encoding="utf-8"))
LOG = os.open(PLAN["log"], os.O_WRONLY | os.O_APPEND)
FILES: list[dict[str, Any]] = PLAN["files"]
STEP = re.compile(r"^( +)# Line \d+(?::\d+)?(?: \((\w+ \w+)\))?: .*")
outcomes: dict[str, dict[str, Any]] = {}
last_hook: dict[int, str] = {}


def emit(event: str, **details: Any) -> None:
    os.write(LOG, (json.dumps({"event": event, **details}) + "\n").encode())


class GeneratedModule(pytest.Module):
    """Loaded from the plan, so its file may be absent or share another's name."""

    index = 0

    def funcnamefilter(self, name: str) -> bool:
        return name.removeprefix("test_") in FILES[self.index]["tests"]

    def _getobj(self) -> types.ModuleType:
        emit("loading", file=self.index)
        # Python trusts bytecode whose source changed within the same second.
        sys.dont_write_bytecode = True
        path, text = FILES[self.index]["path"], FILES[self.index]["text"]
        module = types.ModuleType(f"haiku_{self.index}_{Path(path).stem}")
        module.__file__ = path
        module.__dict__["_haiku_at"] = self.announce
        sys.modules[module.__name__] = module
        linecache.cache[path] = (len(text), None, text.splitlines(True), path)
        try:
            code = compile(with_announcements(text), path, "exec", dont_inherit=True)
            exec(code, module.__dict__)  # noqa: S102
        except BaseException as error:
            log = "".join(traceback.format_tb(error.__traceback__)[1:])
            emit("broken", file=self.index, message=describe(error), log=log)
            raise self.CollectError(describe(error)) from error
        return module

    def announce(self, name: str, line: int) -> None:
        last_hook[self.index] = name
        emit("at", file=self.index, id=name, line=line)


def with_announcements(text: str) -> str:
    """Each sentence says when it starts, which places a hang or a crash."""
    lines, name = text.split("\n"), ""
    for number, line in enumerate(lines, 1):
        if line.startswith("def test_"):
            name = line[len("def test_") : line.index("(")]
        elif step := STEP.match(line):
            owner = step[2] if (step[2] or "").endswith("all") else name
            lines[number - 1] = f"{step[1]}_haiku_at({owner!r}, {number})"
    return "\n".join(lines)


def describe(error: BaseException) -> str:
    is_ours = isinstance(error, (AssertionError, pytest.fail.Exception))
    text = str(error)
    return text if is_ours and text else f"{type(error).__name__}: {text}".rstrip(": ")


@pytest.hookimpl(hookwrapper=True)
def pytest_load_initial_conftests(early_config: pytest.Config) -> Hook:
    # A few specs cannot meet a whole suite's coverage target.
    early_config.known_args_namespace.cov_source = []
    yield


@pytest.hookimpl(hookwrapper=True)
def pytest_cmdline_main(config: pytest.Config) -> Hook:
    """Sentences run in order, in one process, whatever the project's options say."""
    overrides = {
        "numprocesses": 0,
        "dist": "no",
        "tx": [],
        "usepdb": False,
        "maxfail": int(PLAN["stopOnFail"]),
        "continue_on_collection_errors": True,
    }
    vars(config.option).update(overrides)
    yield


@pytest.hookimpl(hookwrapper=True)
def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> Hook:
    outcome = yield
    modules = []
    for index, file in enumerate(FILES):
        if file_path == Path(file["anchor"]):
            modules.append(GeneratedModule.from_parent(parent, path=file_path))
            modules[-1].index = index
    outcome.force_result(modules)


@pytest.hookimpl(hookwrapper=True, tryfirst=True)
def pytest_collection_modifyitems(items: list[pytest.Item]) -> Hook:
    yield
    items.sort(key=identify)


def identify(item: Any) -> tuple[int, str]:
    return item.parent.index, item.originalname.removeprefix("test_")


def pytest_runtest_setup(item: pytest.Item) -> None:
    index, name = identify(item)
    emit("at", file=index, id=name)


@pytest.hookimpl(hookwrapper=True, tryfirst=True)
def pytest_runtest_makereport(item: pytest.Item, call: pytest.CallInfo[None]) -> Hook:
    report = (yield).get_result()
    index, name = identify(item)
    verdict = judge(report, call, FILES[index]["path"])
    has_failed = outcomes.get(item.nodeid, {}).get("status") == "failed"
    if call.when == "teardown" and last_hook.get(index) == "after all":
        emit("result", file=index, id="after all", **verdict)
    elif call.when == "call":
        outcomes[item.nodeid] = {**verdict, "durationMs": call.duration * 1000}
    elif verdict["status"] != "passed" and not has_failed:
        outcomes[item.nodeid] = verdict
    if call.when == "teardown" and item.nodeid in outcomes:
        emit("result", file=index, id=name, **outcomes.pop(item.nodeid))


def judge(report: Any, call: pytest.CallInfo[None], path: str) -> dict[str, Any]:
    if report.skipped or hasattr(report, "wasxfail"):
        return {"status": "skipped"}
    if call.excinfo is None:
        if report.passed:
            return {"status": "passed"}
        return {"status": "error", "message": report.longreprtext}
    error = call.excinfo.value
    line = None
    cause: BaseException | None = error
    # When "After each" fails too, the first failure is the one that counts.
    while cause is not None:
        frames = traceback.extract_tb(cause.__traceback__)
        for frame in frames:
            if frame.filename == path and re.match(r"test_|around_all$", frame.name):
                error, line = cause, frame.lineno
        cause = cause.__context__
    frames = traceback.extract_tb(error.__traceback__)
    ours = [at for at, frame in enumerate(frames) if frame.filename == path]
    log = traceback.format_list(frames[ours[-1] + 1 :] if ours else frames[-3:])
    if line is None:
        message = f"A fixture of the project failed: {describe(error)}"
        return {"status": "error", "message": message, "log": "".join(log)}
    log += [report.capstdout, report.capstderr]
    details = {"message": describe(error), "line": line, "log": "".join(log)}
    return {"status": "failed", **details}


def pytest_keyboard_interrupt() -> None:
    """pytest.exit() and KeyboardInterrupt end the run early, as a crash does."""
    PLAN["interrupted"] = True


def pytest_sessionfinish(session: pytest.Session, exitstatus: int) -> None:
    # Haiku says which tests never ran.
    if exitstatus == pytest.ExitCode.NO_TESTS_COLLECTED:
        session.exitstatus = pytest.ExitCode.OK
    if exitstatus != pytest.ExitCode.INTERNAL_ERROR and "interrupted" not in PLAN:
        emit("done")
