"""What a generated test may use. Each test file carries a copy of the parts it needs."""

import contextlib
import functools
import importlib
import inspect
import itertools
import math
import numbers
import operator
import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping, MappingView
from decimal import Decimal
from typing import Any, NamedTuple

import pytest


class Matcher(NamedTuple):
    description: str
    holds: Callable[[Any], object]

    def __repr__(self) -> str:
        return self.description


def assert_that(actual: Any, matcher: Matcher) -> None:
    __tracebackhide__ = True
    actual = settled(actual)
    try:
        holds = matcher.holds(actual)
    except TypeError as error:
        raise mismatch(matcher.description, repr(actual)) from error
    if not holds:
        raise mismatch(matcher.description, repr(actual))


def assert_raises(
    kind: Any,
    call: Any,
    message: Any = None,
    cause: Any = None,
    fields: Any = None,
    returned: bool = False,
) -> None:
    __tracebackhide__ = True
    wanted = getattr(kind, "__name__", kind)
    if message:
        wanted += f" with the message {message.description}"
    try:
        result = finished(call())
        if returned and isinstance(result, Exception):
            raise result
    except (Exception, SystemExit) as error:
        # str() of a KeyError adds quotes.
        is_key = isinstance(error, KeyError) and len(error.args) == 1
        text = str(error.args[0] if is_key else error)
        is_right = not is_slip(error, kind) and (not message or message.holds(text))
        if not (is_right and instance_of(kind).holds(error)):
            raise mismatch(wanted, repr(error)) from error
        found = {name: getattr(error, name, ...) for name in fields or {}}
        if not same(found, fields or {}):
            raise mismatch(f"{wanted} with {fields}", f"one with {found}") from error
        if cause and not cause.holds(error):
            raise mismatch(cause.description, repr(error)) from error
    else:
        raise mismatch(wanted, f"no error; it returned {result!r}")


def caused_by(
    given: str,
    filled: str = "",
    defaults: str = "",
    control: Any = None,
    only_clears: bool = False,
) -> Matcher:
    """The error names only what the sentence gave, or plain values do not give it."""

    def holds(error: BaseException) -> bool:
        text = f" {type(error).__name__} {error} "
        spaced = re.sub(r"[\W_]+|(?<=[a-z\d])(?=[A-Z])", " ", text).lower()
        names_given, names_other = (
            bool(words and re.search(f" ({words})s? ", spaced))
            for words in (given, filled or defaults)
        )
        if names_given and not names_other:
            return True
        is_cleared = not filled and (names_given or not names_other)
        if control is None or (is_cleared and only_clears):
            return is_cleared
        try:
            other = finished(control())
        except (Exception, SystemExit) as raised:  # noqa: BLE001
            other = raised
        if isinstance(other, BaseException):
            return is_cleared and (type(other), str(other)) != (type(error), str(error))
        return other is not False or not filled

    default = f"the default {defaults or 'of an optional parameter'}"
    suspect = f"the filled-in {filled}" if filled else default
    return Matcher(
        f"an error that {suspect.replace('|', ' or ')} did not cause "
        '(give that a value, or add: with the message "...")',
        holds,
    )


def member_of(kind: Any, text: str) -> Any:
    """The member of an enum with this value or name, or else the text."""
    members = [member for member in kind if member.value == text]
    return members[0] if members else kind.__members__.get(text, text)


def is_slip(error: BaseException, kind: Any) -> bool:
    """Whether the code is absent or was called wrongly, rather than refusing."""
    miscalled = (
        r"missing \d+ required|unexpected keyword|takes .* argument"
        r"|multiple values for|is not callable|positional-only"
    )
    if isinstance(error, TypeError) and re.search(miscalled, str(error)):
        return True
    absent = (NameError, ImportError, AttributeError, NotImplementedError)
    return kind is Exception and isinstance(error, absent)


def mismatch(expected: str, actual: str) -> AssertionError:
    expected, actual = (text.replace("\n", "\\n") for text in (expected, actual))
    return AssertionError(f"Expected: {expected}\n  Actual: {actual}")


def settled(value: Any) -> Any:
    value = awaited(value)
    if isinstance(value, (MappingView, range)):
        return list(value)
    return drained(value) if isinstance(value, Iterator) else value


@functools.cache
def drained(iterator: Iterator[Any]) -> list[Any]:
    """Kept, or a second check of one iterator would find it empty."""
    return list(itertools.islice(iterator, 1_000_000))


def assert_succeeds(value: Any, or_invalid: bool = False) -> None:
    __tracebackhide__ = True
    if value is False or reports_failure(value, or_invalid):
        raise mismatch("success", repr(value))


def assert_no_error(value: Any, listed: bool = False) -> None:
    """With `listed`, all that the value holds is errors, unless it has a verdict."""
    __tracebackhide__ = True
    reports = [part_of(value, name) for name in ("error", "errors")]
    has_verdict = verdicts_in(value) or reports != [..., ...]
    if listed and not has_verdict and is_collection(value):
        reports = [value]
    has_error = any(one is not ... and not callable(one) and one for one in reports)
    if has_error or reports_failure(value, or_invalid=not listed):
        raise mismatch("no error", repr(value))


def reports_failure(value: Any, or_invalid: bool) -> bool:
    is_error = any(
        isinstance(one, Exception) for one in (value, part_of(value, "error"))
    )
    return is_error or False in verdicts_in(value, or_invalid)


def verdicts_in(value: Any, or_invalid: bool = False) -> list[bool]:
    """What a result says of itself, as in `{"ok": False}` or `(False, "too short")`."""
    names = ("ok", "success") if or_invalid else ("ok", "success", "valid", "is_valid")
    said = [part_of(value, name) for name in names]
    if type(value) is tuple and len(value) == 2 and not isinstance(value[1], bool):
        said.append(value[0])
    return [one for one in said if isinstance(one, bool)]


def part_of(value: Any, name: str) -> Any:
    with contextlib.suppress(Exception):
        return value.get(name, ...) if isinstance(value, dict) else getattr(value, name)
    return ...


def finished(value: Any) -> Any:
    """Runs what does nothing until it is read, entered or awaited."""
    value = awaited(value)
    kind = type(value)
    is_lazy = inspect.isgenerator(value) or kind in (map, filter, zip, enumerate)
    if is_lazy or kind.__module__ == "itertools":
        return drained(value)
    if kind in (list, tuple) and any(map(inspect.iscoroutine, value)):
        return kind(map(awaited, value))
    # One with methods of its own, such as a connection, may be in use after this.
    members = (getattr(kind, name, None) for name in dir(kind) if name[0] != "_")
    if not any(map(callable, members)):
        enter_and_leave(value)
    return value


def enter_and_leave(value: Any) -> None:
    async def visit() -> None:
        async with value:
            pass

    if isinstance(value, contextlib.AbstractAsyncContextManager):
        awaited(visit())
    elif isinstance(value, contextlib.AbstractContextManager):
        with value:
            pass


def awaited(value: Any) -> Any:
    async def finish() -> Any:
        result = value
        while inspect.isawaitable(result):
            result = await result
        if inspect.isasyncgen(result):
            return [item async for item in result]
        return result

    is_async = inspect.isawaitable(value) or inspect.isasyncgen(value)
    return event_loop().run_until_complete(finish()) if is_async else value


@functools.cache
def event_loop() -> Any:
    """One for the file, since an object may be tied to the loop it first ran in."""
    asyncio = importlib.import_module("asyncio")
    loop = asyncio.new_event_loop()
    importlib.import_module("atexit").register(loop.close)
    return loop


def same(actual: Any, expected: Any) -> bool:
    """Equality, except that True is not 1, and NaN is NaN."""
    if isinstance(expected, Matcher):
        return bool(expected.holds(actual))
    if inspect.iscoroutine(actual) and actual is not expected:
        raise mismatch(repr(expected), "a coroutine that was not awaited")
    if isinstance(actual, bool) or isinstance(expected, bool):
        is_flag = all("bool" in type(side).__name__ for side in (actual, expected))
        return is_flag and bool(actual == expected)
    if isinstance(expected, float) and isinstance(actual, Decimal):
        return actual == Decimal(repr(expected))
    if isinstance(expected, float) and math.isnan(expected):
        return isinstance(actual, float) and math.isnan(actual)
    if isinstance(expected, Mapping) and isinstance(actual, Mapping):
        return same(set(actual), set(expected)) and all(
            same(actual[key], value) for key, value in expected.items()
        )
    if isinstance(expected, (set, frozenset)) and isinstance(actual, (set, frozenset)):
        items = {item: item for item in actual}
        return actual == expected and all(same(items[key], key) for key in expected)
    for sequence in (list, tuple):
        if isinstance(expected, sequence) and isinstance(actual, sequence):
            return len(actual) == len(expected) and all(map(same, actual, expected))
    if isinstance(expected, list) and isinstance(actual, Collection):
        return bool(actual == expected) and all(map(same, actual, expected))
    kind = type(expected)
    if type(actual) is kind and kind.__eq__ is object.__eq__ and actual is not expected:
        state = getattr(expected, "__dict__", None)
        return bool(state) and not callable(expected) and same(vars(actual), state)
    return bool(actual == expected)


def equals(expected: Any) -> Matcher:
    return Matcher(repr(expected), lambda actual: same(actual, expected))


def is_identical_to(expected: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        if isinstance(expected, (str, bytes, numbers.Number)):
            return same(actual, expected)
        return actual is settled(expected)

    return Matcher(f"the same object as {expected!r}", holds)


def as_it_is_now(value: Any) -> Any:
    """A copy, where a faithful one can be made."""
    with contextlib.suppress(Exception):
        copied = importlib.import_module("copy").deepcopy(value)
        if same(value, copied):
            return copied
    return value


def has_items(expected: Any) -> Matcher:
    """Equality, whichever kinds of collection hold the items."""

    def holds(actual: Any) -> bool:
        if not isinstance(actual, (list, tuple, set, frozenset)):
            return same(actual, expected)
        if all(isinstance(side, (list, tuple)) for side in (actual, expected)):
            return same(list(actual), list(expected))
        return len(actual) == len(expected) and all(
            any(same(own, item) for own in actual) for item in expected
        )

    return Matcher(repr(expected), holds)


def reads_as(text: str) -> Matcher:
    def holds(actual: Any) -> bool:
        is_plain = actual is None or isinstance(actual, (int, float, list, dict))
        if isinstance(actual, bytes):
            return actual == text.encode()
        return same(actual, text) or (not is_plain and str(actual) == text)

    return Matcher(repr(text), holds)


def is_collection(value: Any) -> bool:
    return isinstance(value, Collection) and not isinstance(value, (str, bytes))


def looks_like(expected: Any) -> Matcher:
    """What a denial rules out: equality, whichever types hold the items and texts."""

    def alike(actual: Any, wanted: Any) -> bool:
        if isinstance(wanted, str):
            return bool(reads_as(wanted).holds(actual))
        is_plain = isinstance(wanted, (list, tuple, set, dict))
        if not (is_plain and is_collection(actual)):
            return same(actual, wanted)
        is_keyed = isinstance(actual, Mapping)
        if len(actual) != len(wanted) or is_keyed != isinstance(wanted, dict):
            return False
        if is_keyed:
            return all(k in actual and alike(actual[k], v) for k, v in wanted.items())
        if isinstance(wanted, set) or hasattr(actual, "isdisjoint"):
            return all(any(alike(own, item) for own in actual) for item in wanted)
        return all(map(alike, actual, wanted))

    return Matcher(repr(expected), lambda actual: alike(actual, expected))


def seems_to_contain(part: Any) -> Matcher:
    """What a denial rules out: all that the part could be meant as."""

    def among(items: Any, wanted: Any) -> bool:
        return any(map(looks_like(wanted).holds, items))

    def is_in_record(record: Any) -> bool:
        if not isinstance(record, Mapping):
            return False
        if isinstance(part, dict):
            entries = {key: looks_like(value) for key, value in part.items()}
            if entries and has_entries(entries).holds(record):
                return True
        is_named = all(isinstance(key, str) for key in record)
        return is_named and among(record.values(), part)

    def holds(actual: Any) -> bool:
        if not is_collection(actual):
            return bool(contains(part).holds(actual))
        # A list does not hold None just because a record in it has a blank.
        records = (actual,) if part is None else (actual, *actual)
        if among(actual, part) or any(map(is_in_record, records)):
            return True
        if isinstance(part, (list, tuple, set)) and not any(map(is_collection, actual)):
            return len(part) > 0 and all(among(actual, item) for item in part)
        return bool(contains(part).holds(actual))

    return Matcher(f"containing {part!r}", holds)


def is_not(matcher: Matcher) -> Matcher:
    return Matcher(f"not {matcher.description}", lambda it: not matcher.holds(it))


def has_fields(kind: type, /, **fields: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        return isinstance(actual, kind) and all(
            same(getattr(actual, name), value) for name, value in fields.items()
        )

    return Matcher(f"{kind.__name__} with {fields!r}", holds)


def has_entries(entries: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        return isinstance(actual, Mapping) and all(
            key in actual and same(actual[key], value) for key, value in entries.items()
        )

    return Matcher(f"a mapping with {entries!r}", holds)


def with_fields(kind: type, /, **fields: Any) -> Any:
    """An object in a given state, made without its constructor."""
    instance = kind.__new__(kind)
    for name, value in fields.items():
        object.__setattr__(instance, name, value)
    return instance


def number_of(value: Any) -> Any:
    if not instance_of(numbers.Number).holds(value):
        raise mismatch("a number", repr(value))
    return float(value) if isinstance(value, Decimal) else value


def close_to(expected: Any, tolerance: Any = None) -> Matcher:
    target = number_of(expected)
    margin = (abs(target) * 1e-6 or 1e-9) if tolerance is None else tolerance
    return Matcher(
        f"{expected!r} ± {margin:g}",
        lambda actual: math.isclose(
            number_of(actual), target, rel_tol=1e-15, abs_tol=margin * (1 + 1e-9)
        ),
    )


def compares(sign: str, bound: Any) -> Matcher:
    signs = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}

    def holds(actual: Any) -> object:
        if isinstance(bound, (int, float)):
            actual = number_of(actual)
        return signs[sign](actual, bound)

    return Matcher(f"{sign} {bound!r}", holds)


def contains(part: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        if isinstance(actual, Mapping) and isinstance(part, Mapping):
            return bool(has_entries(part).holds(actual))
        is_flag = isinstance(part, bool) and isinstance(actual, Collection)
        if is_flag or isinstance(actual, (list, tuple, set, frozenset, dict)):
            return any(same(item, part) for item in actual)
        return part in actual

    return Matcher(f"containing {part!r}", holds)


def starts_with(part: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        if isinstance(actual, (str, bytes)):
            return actual.startswith(part)
        if isinstance(part, list) and part and same(list(actual)[: len(part)], part):
            return True
        return len(actual) > 0 and same(actual[0], part)

    return Matcher(f"starting with {part!r}", holds)


def ends_with(part: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        if isinstance(actual, (str, bytes)):
            return actual.endswith(part)
        if isinstance(part, list) and part and same(list(actual)[-len(part) :], part):
            return True
        return len(actual) > 0 and same(actual[-1], part)

    return Matcher(f"ending with {part!r}", holds)


def matches(pattern: str) -> Matcher:
    return Matcher(f"matching /{pattern}/", re.compile(pattern).search)


def is_truthy() -> Matcher:
    return Matcher("truthy", bool)


def is_empty() -> Matcher:
    return Matcher("empty", lambda actual: len(actual) == 0)


def instance_of(kind: Any) -> Matcher:
    """A class that is not in the sources is given by its name."""

    def holds(actual: Any) -> bool:
        if isinstance(kind, str):
            return any(base.__name__ == kind for base in type(actual).__mro__)
        if isinstance(actual, bool):
            return kind is bool
        is_nan = isinstance(actual, (float, Decimal)) and math.isnan(actual)
        return isinstance(actual, kind) and not (is_nan and kind is numbers.Number)

    return Matcher(f"an instance of {getattr(kind, '__name__', kind)}", holds)


def field_of(holder: Any, name: str) -> Any:
    """An attribute, a key of a dictionary, or what a method gives."""
    holder = awaited(holder)
    if isinstance(holder, Mapping):
        return holder[name]
    value = getattr(holder, name)
    return awaited(value() if inspect.isroutine(value) else value)


def length_of(value: Any) -> int:
    return len(settled(value))


def variable(name: str) -> str:
    if name not in os.environ:
        pytest.fail(f"${name} is not set.")
    return os.environ[name]


def joined(*parts: str) -> str:
    return "".join(parts)


def yet_to_come(module: str, name: str, hint: str = "") -> Any:
    found = getattr(importlib.import_module(module), name, None) if module else None
    if found is None:
        pytest.fail(f"{name} is not in the sources. {hint}".strip())
    return found
