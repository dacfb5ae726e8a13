"""Calling the C++ code: checked arguments go in as JSON, and JSON comes out."""
import json
import os
import threading
from collections.abc import Callable, Mapping
from numbers import Integral, Real
from typing import Any, TypeVar

from ._errors import Error

T = TypeVar("T")
Function = Callable[[bytes, bytes, Callable[[str, str], bytes]], T]
Callbacks = Mapping[str, Callable[[Any], object]]
Path = str | bytes | os.PathLike[str]


def encoded(value: object) -> bytes:
    try:
        return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
    except UnicodeEncodeError as error:
        raise Error(f"{error.object[error.start]!a} is a surrogate, not a character") from None


def checked(name: str, value: object, kind: type[T]) -> T:
    if not isinstance(value, kind):
        raise TypeError(f"{name} must be a {kind.__name__}, not {type(value).__name__}")
    return value


def optional_text(name: str, value: object) -> str | None:
    return None if value is None else checked(name, value, str)


def whole(name: str, value: object, least: int = 0, most: int = 2**63 - 1) -> int:
    if not isinstance(value, Integral):
        raise TypeError(f"{name} must be a whole number, not {type(value).__name__}")
    if not least <= int(value) <= most:
        raise Error(f"{name} must be between {least} and {most}")
    return int(value)


def seconds(name: str, value: object) -> float:
    if not isinstance(value, Real):
        raise TypeError(f"{name} must be a number of seconds, not {type(value).__name__}")
    if value < 0 or value != value:  # or NaN
        raise Error(f"{name} must be zero or more seconds")
    return float(value) if value < 1e9 else 1e9


def path_bytes(path: Path) -> list[int]:
    return list(os.fsencode(path))


class Limits:
    """When a long call gives up."""

    def __init__(self, timeout: float | None = None, memory_mib: int | None = None,
                 stop: threading.Event | None = None) -> None:
        if stop is not None and not hasattr(stop, "is_set"):
            raise TypeError(f"stop must be an Event, not {type(stop).__name__}")
        self.stop = stop
        self.data = {
            "timeout": None if timeout is None else seconds("timeout", timeout),
            "memory_mib": None if memory_mib is None else whole("memory_mib", memory_mib, 1),
        }


def run(function: Function[T], subject: bytes = b"", limits: Limits | None = None,
        callbacks: Callbacks | None = None, **arguments: object) -> T:
    """`subject` is the packed formula or specification that the call is about."""
    def callback(name: str, argument: str) -> bytes:
        if name == "stop":
            return encoded(bool(limits and limits.stop is not None and limits.stop.is_set()))
        return encoded((callbacks or {})[name](json.loads(argument)))

    return function(subject, encoded(dict(arguments, limits=limits and limits.data)), callback)


def ask(function: Function[str], subject: bytes = b"", limits: Limits | None = None,
        callbacks: Callbacks | None = None, **arguments: object) -> Any:
    return json.loads(run(function, subject, limits, callbacks, **arguments))
