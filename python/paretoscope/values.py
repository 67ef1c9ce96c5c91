"""Telling apart the single values that NumPy and pandas hand out, without importing either."""

import math
from decimal import Decimal
from numbers import Real


def is_truth(value: object) -> bool:
    return type(value).__name__ in ("bool", "bool_")


def is_missing(value: object) -> bool:
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def number_of(value: object) -> float | None:
    """NaN for a missing value, and None for anything that is not a number."""
    if is_truth(value):
        return float(bool(value))
    if isinstance(value, (Real, Decimal)) and type(value).__name__ != "timedelta64":
        return float(value)
    return math.nan if is_missing(value) else None
