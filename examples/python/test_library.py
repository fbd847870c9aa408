# haiku-source-hash: 7c8926c957acec89cda4259091934866552449fa62120f5955ecc3cd139aebc5
# haiku-format: 1
# Compiled by Haiku from library.py.haiku. Edit the spec, not this file.
# Signatures: 7641e9f53fdf

import contextlib
import functools
import importlib
import inspect
import itertools
import math
import numbers
import re
import sys
from collections.abc import Callable, Collection, Iterator, Mapping, MappingView
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

sys.path.insert(0, str(Path(__file__).parent))

# isort: off
from library import Shelf, late_fee


# Test t001_late_fee, of the scenario at line 4: Late fees
def test_t001_late_fee() -> None:
    # Line 5: Calling late_fee with 4 returns 1.
    assert_that(late_fee(4), equals(1))


# Test t002_late_fee, of the scenario at line 4: Late fees
def test_t002_late_fee() -> None:
    # Line 6: Calling late_fee with 3 and a rate of 0.1 is close to 0.3.
    assert_that(late_fee(3, rate=0.1), close_to(0.3))


# Test t003_late_fee, of the scenario at line 4: Late fees
def test_t003_late_fee() -> None:
    # Line 7: Calling late_fee with negative days raises ValueError.
    assert_raises(
        ValueError,
        partial(late_fee, days=-1),
        cause=caused_by("days", defaults="rate", control=partial(late_fee, days=1)),
    )


# Test t004_lending, of the scenario at line 9: Lending
def test_t004_lending() -> None:
    # Line 10: Let shelf be a new Shelf.
    shelf = Shelf()

    # Line 10:27: Call shelf.add with "Dune".
    shelf.add("Dune")

    # Line 11: Calling shelf.lend with "Dune" returns "Dune".
    assert_that(shelf.lend("Dune"), equals("Dune"))

    # Line 12: shelf.titles is empty.
    assert_that(shelf.titles, is_empty())

    # Line 13: Lending an unknown title raises LookupError with the message "not on the shelf".
    assert_raises(
        LookupError,
        partial(shelf.lend, title="no-such-title"),
        message=contains("not on the shelf"),
    )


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


def has_entries(entries: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        return isinstance(actual, Mapping) and all(
            key in actual and same(actual[key], value) for key, value in entries.items()
        )

    return Matcher(f"a mapping with {entries!r}", holds)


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


def contains(part: Any) -> Matcher:
    def holds(actual: Any) -> bool:
        if isinstance(actual, Mapping) and isinstance(part, Mapping):
            return bool(has_entries(part).holds(actual))
        is_flag = isinstance(part, bool) and isinstance(actual, Collection)
        if is_flag or isinstance(actual, (list, tuple, set, frozenset, dict)):
            return any(same(item, part) for item in actual)
        return part in actual

    return Matcher(f"containing {part!r}", holds)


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
