"""Networks from NetworkX graphs."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Hashable, Mapping, Sequence

from . import _core
from .errors import Error
from .nodes import Nodes
from .problem import Problem
from .values import number_of

if TYPE_CHECKING:
    import networkx

_Items = Sequence[tuple[Any, Mapping[str, Any]]]
_POSITIONS = [("lon", "lat"), ("longitude", "latitude"), ("Longitude", "Latitude"), ("x", "y")]


def _numeric_attributes(items: _Items, owner: str, notes: list[tuple[str, bool]]) -> dict[str, list[float]]:
    attributes = {}
    for name in dict.fromkeys(name for _, data in items for name in data):
        numbers = [number_of(data.get(name)) for _, data in items]
        known = [number for number in numbers if number is not None]
        if len(known) == len(items):
            attributes[str(name)] = known
        elif name != "pos":
            item, data = items[numbers.index(None)]
            matters = name in ("capacity", "lower", "supply", "demand") or not all(map(math.isnan, known))
            notes.append((f"the attribute {name!r} is left out, since the {owner} {item!r} has {data[name]!r:.60}, "
                          "which is not a number", matters))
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
    return [_position_of(place) for _, place in graph.nodes(data="pos")], False


def _position_of(place: Any) -> tuple[float, float] | None:
    try:
        return None if isinstance(place, str) else (float(place[0]), float(place[1]))
    except (TypeError, ValueError, LookupError):
        return None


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
    for name in of_nodes:
        if name.lower() != "capacity" and name.lower() in map(str.lower, of_arcs):
            notes.append((f"the nodes have the attribute {name!r} too, so it also counts wherever a route or a unit of "
                          "flow leaves a node", True))
    amounts = {} if demands is None else dict(demands.items())
    for end in (end for pair in amounts for end in pair if end not in graph):
        raise Error(f"a demand names {end!r}, which is not a node of the graph")
    problem = _core.from_network(
        list(zip(map(nodes.id_of, graph.nodes), supplies, positions)),
        [(nodes.id_of(tail), nodes.id_of(head)) for (tail, head), _ in edges], not graph.is_directed(),
        list(of_arcs.items()), list(of_nodes.items()),
        [(nodes.id_of(origin), nodes.id_of(end), float(amount)) for (origin, end), amount in amounts.items()],
        is_geographic)
    return Problem(problem, nodes, notes)
