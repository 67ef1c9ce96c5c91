"""The user's own objects as nodes, where the library knows only text."""

from collections.abc import Hashable, Iterable


class Nodes:
    """Gives each object an id of its own, and finds it again. Whatever it does not know goes by its text."""

    def __init__(self, nodes: Iterable[Hashable] = ()) -> None:
        self._ids: dict[Hashable, str] = {}
        self._objects: dict[str, Hashable] = {}
        for node in nodes:
            # 1 and "1" are two nodes.
            name = " ".join(str(node).split()) or repr(node)
            while name in self._objects:
                name += "'"
            self._ids[node] = name
            self._objects[name] = node

    def __contains__(self, node: object) -> bool:
        return isinstance(node, Hashable) and node in self._ids

    def id_of(self, node: Hashable) -> str:
        # A column of ids turns into floats as soon as one is missing.
        return self._ids.get(node, str(int(node) if isinstance(node, float) and node.is_integer() else node))

    def object_of(self, name: str) -> Hashable:
        return self._objects.get(name, name)
