"""Loads libaleator, and turns its codes into exceptions."""

import ctypes
import enum
import functools
import operator
import os
import threading
import warnings
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ids = NDArray[np.int64]
Self = TypeVar("Self", bound="Handle")


class ErrorCode(enum.IntEnum):
    """Why a call failed, as in aleator.h."""

    FAILED = 1
    WRONG_INPUT = 2
    BAD_ARGUMENT = 3
    NO_VALUE = 4
    NOT_REALIZED = 5
    NO_RUNTIME = 6
    MISFIT = 7


class AleatorError(Exception):
    """A call failed. `code` is an `ErrorCode`."""

    def __init__(self, message: str, code: int = 1) -> None:
        super().__init__(message)
        self.code = ErrorCode(code)


class AleatorWarning(UserWarning):
    """Something to know before trusting the values."""


@functools.cache
def _library() -> ctypes.CDLL:
    home = os.environ.get("ALEATOR_HOME")
    folder = Path(home, "lib") if home else Path(__file__).resolve().parents[2]
    try:
        library = ctypes.CDLL(str(folder / "libaleator.so"))
    except OSError as error:
        raise AleatorError(
            f"{error}. Build Aleator with a C compiler, and set ALEATOR_HOME "
            "to what 'aleator home' prints.", ErrorCode.NO_RUNTIME) from None
    library.aleator_last_error.restype = ctypes.c_char_p
    return library


def _argument(value: Any) -> Any:
    if isinstance(value, str):
        if "\0" in value:
            raise ValueError(f"{value!r} holds a zero character.")
        return os.fsencode(value)
    if isinstance(value, np.ndarray):
        return value.ctypes
    return value


def call(name: str, *arguments: Any) -> None:
    """Calls aleator_<name>. Integers must come as ctypes of their width."""
    code = getattr(_library(), f"aleator_{name}")(*map(_argument, arguments))
    if code:
        message = _library().aleator_last_error().decode(errors="replace")
        raise AleatorError(message, code)


def whole(number: int) -> ctypes.c_int64:
    """Refuses a number that ctypes would silently cut."""
    if not -2**63 <= operator.index(number) < 2**63:
        raise OverflowError(f"{number} does not fit in 64 bits.")
    return ctypes.c_int64(number)


def as_ids(ids: ArrayLike) -> Ids:
    """Refuses fractions, which a cast would silently round."""
    given = np.asarray(ids)
    converted = given.astype(np.int64, order="C")
    if not np.array_equal(given, converted):
        raise ValueError("Ids must be whole numbers.")
    return converted


def as_floats(values: ArrayLike) -> Floats:
    """Returns an array as C lays it out."""
    return np.ascontiguousarray(values, dtype=np.float64)


class Handle:
    """Something of the library's. It closes when a `with` block ends."""

    def __init__(self, closer: str) -> None:
        self._closer = closer
        self._handle = ctypes.c_void_p()
        # ctypes releases the interpreter's lock, so a close could meet a read.
        self._turn = threading.RLock()

    def _call(self, name: str, *arguments: Any) -> None:
        with self._turn:
            call(name, self._handle, *arguments)

    def _text(self, name: str, *arguments: Any) -> str:
        text = ctypes.c_char_p()
        with self._turn:
            self._call(name, *arguments, ctypes.byref(text))
            return (text.value or b"").decode()

    def _warn(self, name: str) -> list[str]:
        lines = self._text(name).splitlines()
        for line in lines:
            warnings.warn(line, AleatorWarning, stacklevel=3)
        return lines

    def close(self) -> None:
        """Frees it. Closing twice does nothing."""
        with self._turn:
            if self._handle:
                self._call(self._closer)
                self._handle.value = None

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def __del__(self) -> None:
        self.close()
