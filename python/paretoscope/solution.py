"""The route, flow or plan behind one point."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Hashable, NamedTuple

from . import _core
from .nodes import Nodes

if TYPE_CHECKING:
    import pandas

_SUBSCRIPT = re.compile(r"'((?:[^']|'')*)'|([^,]+)")


class Path(NamedTuple):
    """One of a demand's paths, or one of a route and its backup, for which `demand` is None."""

    demand: int | None
    amount: float
    nodes: list[Hashable]
    arcs: list[int]


def _subscripts_in(text: str) -> tuple[Hashable, ...]:
    return tuple(int(plain) if re.fullmatch(r"-?(0|[1-9]\d*)", plain) else plain or quoted.replace("''", "'")
                 for quoted, plain in _SUBSCRIPT.findall(text))


class Solution:
    """Only the attributes of the question's kind are filled. Arcs and demands count from 0, in the input's order.

    variables: a program's values by name
    nodes, arcs: of a route
    flows: by arc, of those in use; negative where a two-way arc is used backwards
    paths: of demands, or a route and its backup
    open: the sites that pay a fixed charge
    """

    def __init__(self, solution: _core.Solution, nodes: Nodes) -> None:
        self.variables = dict(solution.variables())
        self.nodes = [nodes.object_of(name) for name in solution.nodes]
        self.arcs = [arc - 1 for arc in solution.arcs]
        self._lanes = [(arc - 1, nodes.object_of(tail), nodes.object_of(head), amount)
                       for arc, tail, head, amount in solution.flows()]
        self.flows = {arc: amount for arc, _, _, amount in self._lanes}
        self.paths = [Path(demand - 1 if demand else None, amount, [nodes.object_of(name) for name in names],
                           [arc - 1 for arc in arcs]) for demand, amount, names, arcs in solution.paths()]
        self.open = [nodes.object_of(name) for name in solution.open]

    def __repr__(self) -> str:
        filled = (f"{name}={value!r:.200}" for name, value in vars(self).items() if value and name[0] != "_")
        return f"Solution({', '.join(filled)})"

    def to_frame(self) -> pandas.DataFrame:
        """A row for each variable, or for each arc in use."""
        import pandas
        if self.variables:
            return pandas.DataFrame(self.variables.items(), columns=["variable", "value"])
        routes = [Path(None, 1, self.nodes, self.arcs)] if self.nodes else self.paths
        rows = self._lanes or [(arc, tail, head, route.amount) for route in routes
                               for arc, tail, head in zip(route.arcs, route.nodes, route.nodes[1:])]
        return pandas.DataFrame(rows, columns=["arc", "source", "target", "amount"])

    def indexed(self, name: str) -> pandas.Series:
        """The variables `name[…]` or `name(…)` by their subscripts. `unstack()` makes a table of two."""
        import pandas
        members = {_subscripts_in(own[len(name) + 1:-1]): value for own, value in self.variables.items()
                   if own.startswith((name + "[", name + "(")) and own.endswith(("]", ")"))}
        if not members:
            raise KeyError(f"there is no indexed variable {name!r}")
        return pandas.Series({key[0] if len(key) == 1 else key: value for key, value in members.items()}, name=name)
