"""Random material properties."""

import ctypes
import json
from dataclasses import dataclass
from typing import Any, Mapping, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from ._library import Floats, Handle, Ids, as_floats, as_ids, whole
from .study import Source, Study, as_study


@dataclass(frozen=True)
class Mode:
    """A Karhunen-Loeve mode of the Gaussian field beneath a property."""

    eigenvalue: float
    normal: int
    shape: Floats


class Field(Handle):
    """A prepared study, which holds one realization at a time."""

    def __init__(self, study: Union[Study, Source]) -> None:
        super().__init__("close")
        as_study(study)._call("study_open", ctypes.byref(self._handle))
        rows, normals, realizations = (ctypes.c_int64() for _ in range(3))
        properties = ctypes.c_int32()
        self._call("counts", *map(ctypes.byref,
                                  (rows, properties, normals, realizations)))
        self.normal_count: int = normals.value
        self.realization_count: int = realizations.value
        self.ids: Ids = np.empty(rows.value, np.int64)
        self._call("ids", rows, self.ids)
        self.properties: list[str] = [
            self._text("property_name", ctypes.c_int32(number))
            for number in range(properties.value)]
        self.summary: dict[str, Any] = json.loads(self._text("summary"))
        self.warnings: list[str] = self._warn("warnings")

    def realize(self, index: int) -> "Field":
        """Computes a realization; indices start at 0."""
        self._call("realize", whole(index))
        return self

    def realize_normals(self, normals: ArrayLike) -> "Field":
        """Computes the realization for `normal_count` standard normals."""
        vector = as_floats(normals)
        self._call("realize_normals", whole(vector.size), vector)
        return self

    def normals(self, index: int) -> Floats:
        """Returns the standard normals behind a realization."""
        vector = np.empty(self.normal_count)
        self._call("normals", whole(index), whole(vector.size), vector)
        return vector

    def adjoint(self, normals: ArrayLike,
                derivatives: Mapping[str, ArrayLike]) -> Floats:
        """Returns a response's gradient by the normals, at those normals.

        `derivatives` has its derivatives by some properties, for each row.
        """
        vector = as_floats(normals)
        table = np.zeros((len(self.properties), len(self.ids)))
        for name, by_row in derivatives.items():
            table[self._number(name).value] = np.reshape(
                as_floats(by_row), len(self.ids))
        gradient = np.empty(self.normal_count)
        self._call("adjoint", whole(vector.size), vector, whole(table.size),
                   table, gradient)
        return gradient

    def modes(self, name: str) -> list[Mode]:
        """Returns the modes that act on a property."""
        count, normal = ctypes.c_int64(), ctypes.c_int64()
        eigenvalue = ctypes.c_double()
        self._call("mode_count", ctypes.byref(count))
        modes = []
        for index in range(count.value):
            shape = np.empty(len(self.ids))
            self._call("mode", whole(index), self._number(name),
                       ctypes.byref(eigenvalue), ctypes.byref(normal),
                       whole(shape.size), shape)
            if shape.any():
                modes.append(Mode(eigenvalue.value, normal.value, shape))
        return modes

    def _number(self, name: str) -> ctypes.c_int32:
        number = ctypes.c_int32()
        self._call("property", name, ctypes.byref(number))
        return number

    def values(self, name: str, ids: Optional[ArrayLike] = None) -> Floats:
        """Returns a property of some elements, or else of every row.

        Only the latter may hold NaN, where a region lacks the property.
        """
        if ids is None:
            values = np.empty(len(self.ids))
            self._call("values", self._number(name), whole(values.size),
                       values)
        else:
            wanted = as_ids(ids)
            values = np.empty(wanted.shape)
            self._call("gather", self._number(name), whole(wanted.size),
                       wanted, values)
        return values

    def value(self, name: str, element_id: int,
              point: Optional[int] = None) -> float:
        """Returns a property of an element, or of its point (from 1)."""
        value = ctypes.c_double()
        place = [] if point is None else [
            ctypes.c_int32(max(0, min(point, 2**31 - 1)))]
        self._call("point_value" if place else "value", self._number(name),
                   whole(element_id), *place, ctypes.byref(value))
        return value.value
