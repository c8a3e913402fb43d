"""Each bar's stiffness and damage."""

import ctypes
import json
from dataclasses import dataclass, fields
from typing import Any, Optional, Union

import numpy as np

from ._library import Handle, whole
from .study import Source, Study, as_study

STATUSES = ("intact", "damaged", "local-damage", "ambiguous", "unidentifiable")


@dataclass(frozen=True)
class Estimate:
    """EA, its standard deviation and its 95% interval."""

    value: float
    std: float
    low: float
    high: float


@dataclass(frozen=True)
class Bar:
    """A bar's status, and its stiffness unless it is unidentifiable."""

    status: str
    stiffness: Optional[Estimate]


class Identification(Handle):
    """Identifies a truss test. A model that does not fit raises an error."""

    def __init__(self, test: Union[Study, Source]) -> None:
        super().__init__("truss_close")
        as_study(test)._call("identify", ctypes.byref(self._handle))
        count = ctypes.c_int64()
        self._call("bar_count", ctypes.byref(count))
        ids = np.empty(count.value, np.int64)
        self._call("bar_ids", count, ids)
        self.bars: dict[int, Bar] = {
            bar: self._bar(bar) for bar in ids.tolist()}
        self.summary: dict[str, Any] = json.loads(self._text("truss_summary"))
        self.warnings: list[str] = self._warn("truss_warnings")
        self.close()

    def _bar(self, bar: int) -> Bar:
        code = ctypes.c_int32()
        self._call("bar_status", whole(bar), ctypes.byref(code))
        status = STATUSES[code.value]
        if status == "unidentifiable":
            return Bar(status, None)
        numbers = [ctypes.c_double() for _ in fields(Estimate)]
        self._call("bar_stiffness", whole(bar), *map(ctypes.byref, numbers))
        return Bar(status, Estimate(*(number.value for number in numbers)))
