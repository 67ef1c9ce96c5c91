"""Keyword arguments as a question of the library."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from . import _core
from .errors import Error
from .nodes import Nodes
from .values import is_truth


def _listed(value: Any) -> list[Any]:
    return [value] if isinstance(value, str) or not isinstance(value, Iterable) else list(value)


def _flag_value(value: Any) -> str:
    if is_truth(value):
        return "on" if value else "off"
    return ",".join(str(item) for item in _listed(value))


def question_of(options: Mapping[str, Any], nodes: Nodes) -> _core.Question:
    question = _core.Question()
    flags = {}
    for name, value in options.items():
        if value is None:
            continue
        if name in ("source", "target"):
            flags["from" if name == "source" else "to"] = nodes.id_of(value)
        elif name in ("via", "avoid"):
            setattr(question, name, [nodes.id_of(node) for node in ([value] if value in nodes else _listed(value))])
        elif name == "objectives" and isinstance(value, Mapping):
            if not set(value.values()) <= {"min", "max"}:
                raise Error('a mapping of objectives gives each the sense "min" or "max"')
            question.objectives = [f"{sense}:{objective}" for objective, sense in value.items()]
        elif name in ("objectives", "variables") and not isinstance(value, str):
            setattr(question, name, [str(item) for item in _listed(value)])
        elif name == "limits" and isinstance(value, Mapping):
            question.limits = [f"{objective}={limit}" for objective, limit in value.items() if not math.isinf(limit)]
        elif name in ("solutions", "no_solutions"):
            question.keep_solutions = bool(value) == (name == "solutions")
        elif name == "trace":
            question.trace = bool(value)
        else:
            flags[name.replace("_", "-")] = _flag_value(value)
    question.flags = flags
    return question
