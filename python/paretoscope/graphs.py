"""Networks from NetworkX graphs."""

from __future__ import annotations

import math
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING, Any, Hashable, Mapping, Sequence

from . import _core
from .errors import Error
from .nodes import Nodes
from .problem import Problem

if TYPE_CHECKING:
    import networkx

_Items = Sequence[tuple[Any, Mapping[str, Any]]]
_POSITIONS = [("lon", "lat"), ("longitude", "latitude"), ("Longitude", "Latitude"), ("x", "y")]


def _numeric_attributes(items: _Items, owner: str, notes: list[tuple[str, bool]]) -> dict[str, list[float]]:
    attributes = {}
    for name in dict.fromkeys(name for _, data in items for name in data):
        values = [data.get(name) for _, data in items]
        are_numbers = [isinstance(value, (Real, Decimal)) for value in values]
        strays = [(item, value) for (item, _), value, is_number in zip(items, values, are_numbers)
                  if value is not None and not is_number]
        if strays and name != "pos":
            item, value = strays[0]
            notes.append((f"the attribute {name!r} is left out, since the {owner} {item!r} has {value!r:.60}, which is "
                          "not a number", any(are_numbers) or name in ("capacity", "lower", "supply", "demand")))
        elif not strays:
            attributes[str(name)] = [math.nan if value is None else float(value) for value in values]
    return attributes


def _take_supplies(attributes: dict[str, list[float]], count: int) -> list[float]:
    supplies, demands = ([0 if math.isnan(value) else value for value in attributes.pop(name, [0.0] * count)]
                         for name in ("supply", "demand"))
    return [supply - demand for supply, demand in zip(supplies, demands)]


def _take_positions(graph: networkx.Graph,
                    attributes: dict[str, list[float]]) -> tuple[list[tuple[float, float] | None], bool]:
    """With whether they are degrees."""
    for east, north in _POSITIONS:
        if east in attributes and north in attributes:
            pairs = zip(attributes.pop(east), attributes.pop(north))
            return ([None if math.isnan(x + y) else (x, y) for x, y in pairs],
                    east != "x" or str(graph.graph.get("crs")).lower() == "epsg:4326")
    places = (place for _, place in graph.nodes(data="pos"))
    return [None if place is None or isinstance(place, (str, Real)) or len(place) < 2
            else (float(place[0]), float(place[1])) for place in places], False


def from_networkx(graph: networkx.Graph, demands: Mapping[tuple[Hashable, Hashable], float] | None = None) -> Problem:
    """Makes a network of a graph of any of the four classes. Questions and results use the graph's own nodes.

    Each numeric attribute of the edges can be an objective, and `capacity` and `lower` limit a flow. A node's `demand`
    is what it needs, as in NetworkX, and its `supply` the opposite. `pos`, `x` and `y`, or `lon` and `lat` place it.
    `demands` gives the amounts between pairs of nodes that share the edges.
    """
    nodes = Nodes(graph.nodes)
    notes: list[tuple[str, bool]] = []
    edges = [((tail, head), data) for tail, head, data in graph.edges(data=True)]
    of_arcs = _numeric_attributes(edges, "edge", notes)
    of_nodes = _numeric_attributes(list(graph.nodes(data=True)), "node", notes)
    supplies = _take_supplies(of_nodes, len(graph))
    positions, is_geographic = _take_positions(graph, of_nodes)
    for end in (end for pair in demands or {} for end in pair if end not in graph):
        raise Error(f"a demand names {end!r}, which is not a node of the graph")
    problem = _core.from_network(
        list(zip(map(nodes.id_of, graph.nodes), supplies, positions)),
        [(nodes.id_of(tail), nodes.id_of(head)) for (tail, head), _ in edges], not graph.is_directed(),
        list(of_arcs.items()), list(of_nodes.items()),
        [(nodes.id_of(origin), nodes.id_of(end), float(amount)) for (origin, end), amount in (demands or {}).items()],
        is_geographic)
    return Problem(problem, nodes, notes)
