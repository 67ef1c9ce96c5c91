"""Linear programs from NumPy and SciPy matrices."""

from __future__ import annotations

import math
from typing import Any, Literal, Sequence

from . import _core
from .errors import Error
from .problem import Problem

Sense = Literal["min", "max"]
_SparseRows = tuple[list[int], list[int], list[float]]


def _append_rows(rows: _SparseRows, matrix: Any, name: str, width: int | None) -> tuple[int, int]:
    """Returns the matrix's shape."""
    import numpy
    if hasattr(matrix, "tocsr"):
        sparse = matrix.tocsr()
        shape, ends, columns, values = sparse.shape, sparse.indptr[1:], sparse.indices, sparse.data
    else:
        dense = numpy.atleast_2d(numpy.asarray(matrix, dtype=float))
        if dense.ndim > 2:
            raise Error(f"{name} has {dense.ndim} dimensions, but a matrix has two")
        if dense.size == 0 and width is not None:
            return 0, width
        shape, ends = dense.shape, numpy.count_nonzero(dense, axis=1).cumsum()
        columns, values = dense.nonzero()[1], dense[dense.nonzero()]
    if width is not None and shape[1] != width:
        raise Error(f"{name} has {shape[1]} columns, but the objectives have {width}")
    rows[0].extend((ends.astype("int64") + len(rows[1])).tolist())
    rows[1].extend(columns[:rows[0][-1] - len(rows[1])].tolist())
    rows[2].extend(values[:rows[0][-1] - len(rows[2])].astype(float).tolist())
    return shape[0], shape[1]


def _labels(table: Any, axis: Literal["index", "columns"]) -> list[Any] | None:
    """Those of a pandas object, unless they only number its rows or columns."""
    labels = list(getattr(table, axis, [])) if hasattr(table, "loc") else []
    return None if labels == list(range(len(labels))) else labels


def _aligned(value: Any, labels: Sequence[Any] | None, name: str, axis: Literal["index", "columns"] = "index") -> Any:
    """A pandas object goes by its labels, if there are any to go by."""
    own = _labels(value, axis)
    if own is None or labels is None or own == list(labels):
        return value
    if len(own) != len(labels) or set(own) != set(labels):
        raise Error(f"{name} has the labels {own!r:.80} where {list(labels)!r:.80} are needed")
    return value.reindex(**{axis: labels})


def _spread(value: Any, count: int, name: str, labels: Sequence[Any] | None = None) -> list[Any]:
    """One value for all, or one for each."""
    import numpy
    values = numpy.asarray(_aligned(value, labels, name), dtype=object).ravel().tolist()
    if len(values) not in (1, count):
        raise Error(f"{name} has {len(values)} values where {count} are needed")
    return list(values * count if len(values) == 1 else values)


def _listed(names: Sequence[str] | None) -> list[Any] | None:
    return None if names is None else list(names)


def _names(names: Sequence[object] | None, count: int, what: str) -> list[str]:
    if names is not None and len(names) != count:
        raise Error(f"{what} has {len(names)} names where {count} are needed")
    return [""] * count if names is None else [str(name) for name in names]


def _bounds(bounds: Any, count: int) -> list[tuple[float, float]]:
    import numpy
    if hasattr(bounds, "lb"):
        sides = [bounds.lb, bounds.ub]
    else:
        pairs = numpy.atleast_2d(numpy.asarray((0, None) if bounds is None else bounds, dtype=object))
        if pairs.shape[1:] != (2,):
            raise Error("bounds is one pair (lower, upper), or one for each variable")
        sides = [pairs[:, 0], pairs[:, 1]]
    return [(-math.inf if lower is None else float(lower), math.inf if upper is None else float(upper))
            for lower, upper in zip(*(_spread(side, count, "bounds") for side in sides))]


def from_matrices(objectives: Any, A_ub: Any = None, b_ub: Any = None, A_eq: Any = None, b_eq: Any = None, *,
                  bounds: Any = (0, None), integrality: Any = False, sense: Sense | Sequence[Sense] = "min",
                  constants: Any = 0, objective_names: Sequence[str] | None = None,
                  variable_names: Sequence[str] | None = None, row_names: Sequence[str] | None = None) -> Problem:
    """Makes a program as `scipy.optimize.linprog` takes it, but with a row of `objectives` for each objective.

    The constraints are A_ub @ x <= b_ub and A_eq @ x == b_eq, and `row_names` names them in that order. Each matrix
    may be a nested list, a NumPy array or a sparse matrix. `bounds`, `integrality`, `sense` and `constants` are one
    value for all, or one for each. pandas objects are matched by their labels, which also serve as names.
    """
    if isinstance(objectives, (list, tuple)) and any(hasattr(row, "loc") for row in objectives):
        import pandas
        objectives = pandas.DataFrame(list(objectives))
    is_series = hasattr(objectives, "loc") and not hasattr(objectives, "columns")
    of_variables = _labels(objectives, "index" if is_series else "columns") or _listed(variable_names)
    of_objectives = (None if is_series else _labels(objectives, "index")) or _listed(objective_names)
    costs: _SparseRows = ([0], [], [])
    count, width = _append_rows(costs, objectives, "objectives", None)
    matrix: _SparseRows = ([0], [], [])
    limits: list[tuple[float, float]] = []
    of_rows: list[Any] = []
    for kind, coefficients, sides in [("ub", A_ub, b_ub), ("eq", A_eq, b_eq)]:
        if (coefficients is None) != (sides is None):
            raise Error(f"A_{kind} and b_{kind} go together")
        if coefficients is None:
            continue
        if hasattr(coefficients, "loc") and not hasattr(coefficients, "columns"):
            coefficients = coefficients.to_frame().T
        of_variables = of_variables or _labels(coefficients, "columns")
        coefficients = _aligned(coefficients, of_variables, f"A_{kind}", "columns")
        height = _append_rows(matrix, coefficients, f"A_{kind}", width)[0]
        labels = _labels(coefficients, "index")
        of_rows += labels or [""] * height
        limits += [(float(side) if kind == "eq" else -math.inf, float(side))
                   for side in _spread(sides, height, f"b_{kind}", labels)]
    variable_names = _names(of_variables if variable_names is None else variable_names, width, "variable_names")
    objective_names = _names(of_objectives if objective_names is None else objective_names, count, "objective_names")
    row_names = _names(of_rows if row_names is None else row_names, len(limits), "row_names")
    senses = _spread(sense, count, "sense", of_objectives)
    if not set(senses) <= {"min", "max"}:
        raise Error('a sense is "min" or "max"')
    are_integer = _spread(False if integrality is None else integrality, width, "integrality", of_variables)
    if not set(are_integer) <= {0, 1}:
        raise Error("integrality is 1 for an integer variable and 0 for a continuous one")
    variables = [(name, lower, upper, bool(is_integer)) for name, (lower, upper), is_integer
                 in zip(variable_names, _bounds(_aligned(bounds, of_variables, "bounds"), width), are_integer)]
    rows = [(name, lower, upper) for name, (lower, upper) in zip(row_names, limits)]
    heads = [(name, own == "max", float(constant)) for name, own, constant
             in zip(objective_names, senses, _spread(constants, count, "constants", of_objectives))]
    return Problem(_core.from_program(variables, rows, matrix, heads, costs))
