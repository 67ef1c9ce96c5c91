#!/usr/bin/env python3
"""Writes world.bin from countries-10m.json of the npm package world-atlas.

usage: derive.py countries-10m.json world.bin

README.md beside this file describes the format.
"""

import json
import math
import sys
from collections import Counter
from collections.abc import Iterator
from typing import Any

Point = tuple[float, float]

LAND, LAKE, BORDER = range(3)
STEPS_PER_DEGREE = 500
FINEST_DEGREES = 0.004
LEVELS = 8


def decoded_arcs(topology: dict[str, Any]) -> list[list[Point]]:
    scale = topology["transform"]["scale"]
    origin = topology["transform"]["translate"]
    arcs = []
    for steps in topology["arcs"]:
        x = y = 0
        arc = []
        for east, north in steps:
            x, y = x + east, y + north
            arc.append((origin[0] + x * scale[0], origin[1] + y * scale[1]))
        arcs.append(arc)
    return arcs


def polygons_of(layer: dict[str, Any]) -> Iterator[list[list[int]]]:
    for shape in layer["geometries"]:
        if shape["type"] == "Polygon":
            yield shape["arcs"]
        elif shape["type"] == "MultiPolygon":
            yield from shape["arcs"]


def joined(arcs: list[list[Point]], numbers: list[int]) -> list[Point]:
    """Longitudes run on beyond the date line, so that no line jumps."""
    line: list[Point] = []
    for number in numbers:
        for x, y in arcs[number] if number >= 0 else arcs[~number][::-1]:
            turns = round((line[-1][0] - x) / 360) if line else 0
            line.append((x + 360 * turns, y))
    return line


def distance(point: Point, start: Point, end: Point) -> float:
    length = math.dist(start, end)
    if length == 0:
        return math.dist(point, start)
    return abs((end[0] - start[0]) * (point[1] - start[1])
               - (end[1] - start[1]) * (point[0] - start[0])) / length


def importances(line: list[Point]) -> list[float]:
    """The largest tolerance at which Douglas and Peucker keep each point."""
    found = [math.inf] * len(line)
    waiting = [(0, len(line) - 1, math.inf)]
    while waiting:
        first, last, most = waiting.pop()
        if last - first > 1:
            away, middle = max(
                (distance(line[index], line[first], line[last]), index)
                for index in range(first + 1, last))
            found[middle] = min(away, most)
            waiting += [(first, middle, found[middle]),
                        (middle, last, found[middle])]
    return found


def varint(number: int) -> bytes:
    if number < 128:
        return bytes([number])
    return bytes([number % 128 + 128]) + varint(number // 128)


def zigzag(number: int) -> int:
    return 2 * number if number >= 0 else -2 * number - 1


def encoded(kind: int, line: list[Point]) -> bytes:
    kept = [(point, importance)
            for point, importance in zip(line, importances(line))
            if importance >= FINEST_DEGREES]
    if kind == LAND and abs(line[-1][0] - line[0][0]) > 180:
        # Antarctica's coast goes once round the globe.
        kept += [((line[end][0], -90), math.inf) for end in (-1, 0)]
    if len(kept) < (2 if kind == BORDER else 4):
        return b""
    data = bytearray(varint(kind) + varint(len(kept)))
    before = (0, 0)
    for (x, y), importance in kept:
        level = int(min(math.log2(importance / FINEST_DEGREES), LEVELS - 1))
        now = (round(x * STEPS_PER_DEGREE), round(y * STEPS_PER_DEGREE))
        data += varint(zigzag(now[0] - before[0]) * LEVELS + level)
        data += varint(zigzag(now[1] - before[1]))
        before = now
    return bytes(data)


def main(source: str, target: str) -> None:
    with open(source, encoding="utf-8") as file:
        topology = json.load(file)
    arcs = decoded_arcs(topology)
    layers = topology["objects"]
    lines = [(LAKE if rank else LAND, joined(arcs, ring))
             for polygon in polygons_of(layers["land"])
             for rank, ring in enumerate(polygon)]
    uses = Counter(max(number, ~number)
                   for polygon in polygons_of(layers["countries"])
                   for ring in polygon for number in ring)
    lines += [(BORDER, joined(arcs, [number]))
              for number, count in sorted(uses.items()) if count > 1]
    lines.sort(key=lambda line: line[0])
    with open(target, "wb") as output:
        output.writelines(encoded(kind, line) for kind, line in lines)


if __name__ == "__main__":
    main(*sys.argv[1:])
