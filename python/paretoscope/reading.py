"""Problems from files, texts and data frames."""

from __future__ import annotations

import csv
import io
import math
import os
import re
from typing import TYPE_CHECKING, Any, Iterable, Literal, Mapping

from . import _core
from .errors import Error
from .problem import Problem
from .values import is_truth, number_of

if TYPE_CHECKING:
    import pandas

_PLAIN_OPTIONS = ("one_way", "no_headings", "matrix", "sheets", "time_limit")


def _bytes_in(size: object) -> int:
    """As on the command line, a size without a unit is in megabytes."""
    parts = re.fullmatch(r"(\d+\.?\d*) *([KMGT]?)B?", str(size).upper())
    if not parts:
        raise Error(f"expected a size such as 500M or 2G, not {size!r}")
    return int(float(parts[1]) * 1024 ** ("KMGT".index(parts[2] or "M") + 1))


def _options_of(given: Mapping[str, Any]) -> _core.ReadOptions:
    options = _core.ReadOptions()
    for name, value in given.items():
        if value is None:
            continue
        if name == "decimal":
            options.set_decimal(value)
        elif name == "travel":
            options.set_travel(value)
        elif name == "demands":
            options.demands = os.fsencode(value)
        elif name == "parameters":
            options.parameters = {parameter: float(number) for parameter, number in value.items()}
        elif name == "columns":
            options.columns = {role: str(column) for role, column in value.items()}
        elif name == "kept_nodes":
            options.kept_nodes = [str(node) for node in value]
        elif name == "memory_limit":
            options.memory_limit = _bytes_in(value)
        elif name in _PLAIN_OPTIONS:
            setattr(options, name, value)
        else:
            raise TypeError(f"there is no option {name!r} for reading")
    return options


def _bytes_of(contents: str | bytes | pandas.DataFrame, is_matrix: bool) -> bytes:
    if isinstance(contents, (str, bytes)):
        return contents.encode() if isinstance(contents, str) else contents
    headings = [" ".join(map(str, label)).strip() if isinstance(label, tuple) else label for label in contents.columns]
    # Row numbers are no data, unless the columns are numbered too. An index with a name or with labels is.
    has_index = (is_matrix or not any(isinstance(label, str) for label in headings)
                 or any(name is not None for name in contents.index.names) or contents.index.dtype.kind not in "iu")
    text = io.StringIO()
    csv.writer(text).writerow([*(contents.index.names if has_index else []), *headings])
    # Quotes keep the text "01" from becoming a number.
    rows = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    for label, *cells in contents.itertuples(name=None):
        labels = [] if not has_index else label if contents.index.nlevels > 1 else [label]
        rows.writerow(map(_cell_of, [*labels, *cells]))
    return text.getvalue().encode()


def _cell_of(value: object) -> object:
    number = number_of(value)
    if number is None:
        return str(value)
    return "" if math.isnan(number) else int(number) if is_truth(value) else value


def _with_node_column(nodes: pandas.DataFrame) -> pandas.DataFrame:
    """Where no column names the nodes, the index does."""
    has_names = any(str(label).lower() in ("node", "id") or (nodes.index.dtype.kind in "iu" and kind.kind not in "fiub")
                    for label, kind in nodes.dtypes.items())
    return nodes if has_names or nodes.index.nlevels > 1 or nodes.index.name else nodes.rename_axis("node")


def _from_texts(files: Mapping[str, str | bytes | pandas.DataFrame], options: dict[str, Any]) -> _core.Problem:
    if not all(isinstance(contents, (str, bytes)) for contents in files.values()):
        options.setdefault("decimal", "point")
    texts = [(os.fsencode(name), _bytes_of(contents, bool(options.get("matrix"))))
             for name, contents in files.items()]
    return _core.from_texts(texts, _options_of(options))


def read(*paths: str | os.PathLike[str], parameters: Mapping[str, float] | None = None,
         demands: str | os.PathLike[str] | None = None, decimal: Literal["point", "comma"] | None = None,
         **options: Any) -> Problem:
    """Reads a project, a program, a MathProg model with its data, or the files of a network, in any order.

    `parameters` gives a model's scalar parameters new values. The further options are `travel`, `one_way`, `columns`,
    `no_headings`, `matrix`, `sheets` and `kept_nodes`, and `time_limit` and `memory_limit` for translating a model.
    """
    if not paths:
        raise TypeError("read needs at least one path")
    for path in paths + (() if demands is None else (demands,)):
        os.stat(path)  # raises FileNotFoundError and its kin
    options.update(parameters=parameters, demands=demands, decimal=decimal)
    return Problem(_core.from_files([os.fsencode(path) for path in paths], _options_of(options)))


def from_text(text: str | bytes, name: str = "", files: Mapping[str, str | bytes | pandas.DataFrame] | None = None,
              **options: Any) -> Problem:
    """Reads a file's contents. The name's extension tells the format, and without one the text does.

    `files` holds further files by name, such as a model's data or the data frames that it reads as CSV tables. The
    options are those of `read`.
    """
    return Problem(_from_texts({name or "text": text, **(files or {})}, options))


def from_tables(arcs: pandas.DataFrame, nodes: pandas.DataFrame | None = None,
                demands: pandas.DataFrame | None = None, **options: Any) -> Problem:
    """Makes a network of data frames, whose columns are understood as those of CSV files. Nodes go by their text."""
    tables = {"arcs.csv": arcs, "nodes.csv": None if nodes is None else _with_node_column(nodes),
              "demands.csv": demands}
    if not all(table is None or hasattr(table, "itertuples") for table in tables.values()):
        raise TypeError("from_tables takes data frames")
    if {"u", "v"} <= {*arcs.columns, *arcs.index.names} and "columns" not in options:
        tables["arcs.csv"] = arcs.rename(columns={"u": "from", "v": "to"}).rename_axis(index={"u": "from", "v": "to"})
    if demands is not None:
        options["demands"] = "demands.csv"
    return Problem(_from_texts({name: table for name, table in tables.items() if table is not None}, options))


def exercise(kind: str, difficulty: Literal["easy", "medium", "hard"] = "medium", seed: int = 1) -> Problem:
    """A problem to do by hand, as `paretoscope-cli exercises` makes it."""
    return Problem(_core.exercise(kind, difficulty, seed))


def merge_parts(parts: Iterable[str]) -> str:
    """Joins the JSON of results that were solved with `part="K/N"`, and returns that of the whole."""
    return _core.merge_parts([(f"part {index}".encode(), part.encode()) for index, part in enumerate(parts, 1)])
