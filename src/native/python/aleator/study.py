"""A study, with the host's own arrays."""

import ctypes
import json
import os
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ._library import Floats, Handle, Ids, as_floats, as_ids, call, whole

Source = Union[str, "os.PathLike[str]", Mapping[str, Any]]


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=lambda other: (
        other.tolist() if isinstance(other, (np.ndarray, np.generic))
        else os.fspath(other)))


def _places(ids: ArrayLike, coordinates: ArrayLike
            ) -> tuple[ctypes.c_int32, ctypes.c_int64, Ids, Floats]:
    numbers, places = as_ids(ids), as_floats(coordinates)
    if numbers.ndim != 1 or places.ndim > 2 or len(places) != len(numbers):
        raise ValueError("Give one row of coordinates for each id.")
    axes = places.shape[1] if places.ndim == 2 else 1
    return ctypes.c_int32(axes), whole(len(numbers)), numbers, places


class Study(Handle):
    """A study or a truss test: a file, or a mapping with a file's keys."""

    def __init__(self, source: Source) -> None:
        super().__init__("study_close")
        if isinstance(source, Mapping):
            call("study_parse", _json(dict(source)),
                 ctypes.byref(self._handle))
        else:
            call("study_read", os.fspath(source), ctypes.byref(self._handle))

    def set(self, key: str, value: Any) -> "Study":
        """Sets a top-level key, such as seed."""
        self._call("study_set", key, _json(value))
        return self

    def nodes(self, ids: ArrayLike, coordinates: ArrayLike) -> "Study":
        """Adds nodes to a mesh that replaces the study's."""
        self._call("study_nodes", *_places(ids, coordinates))
        return self

    def elements(self, shape: str, ids: ArrayLike, node_ids: ArrayLike,
                 region: str = "") -> "Study":
        """Adds elements of a shape such as triangle3, a row of nodes each."""
        numbers, nodes = as_ids(ids), as_ids(node_ids)
        count = int("".join(filter(str.isdigit, shape)) or 1)
        if numbers.ndim != 1 or nodes.shape != (len(numbers), count):
            raise ValueError(f"Give a row of {count} nodes for each {shape}.")
        self._call("study_elements", shape, region, whole(len(numbers)),
                   numbers, nodes)
        return self

    def points(self, element_ids: ArrayLike,
               coordinates: ArrayLike) -> "Study":
        """Adds integration points, which become the field's rows."""
        self._call("study_points", *_places(element_ids, coordinates))
        return self

    def strains(self, load_case: str, bar_ids: ArrayLike,
                strains: ArrayLike) -> "Study":
        """Adds readings to a table that replaces the test's."""
        bars, values = as_ids(bar_ids), as_floats(strains)
        if bars.shape != values.shape:
            raise ValueError("Give one strain for each bar.")
        self._call("study_strains", load_case, whole(bars.size), bars, values)
        return self


def as_study(source: Union[Study, Source]) -> Study:
    """Returns a study as it is, and reads anything else."""
    return source if isinstance(source, Study) else Study(source)
