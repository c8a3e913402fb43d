"""Aleator for Python hosts, through its C library. See docs/native.md."""

from ._library import AleatorError, AleatorWarning, ErrorCode
from .field import Field, Mode
from .study import Study
from .truss import Bar, Estimate, Identification

__all__ = ["AleatorError", "AleatorWarning", "Bar", "Estimate", "ErrorCode",
           "Field", "Identification", "Mode", "Study"]
