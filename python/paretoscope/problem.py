"""A network or a linear program, and what can be asked of it."""

from __future__ import annotations

import json
import os
import subprocess
from typing import TYPE_CHECKING, Any, Callable, Hashable, Literal, Mapping, NamedTuple, Sequence

from . import _core
from .errors import announced
from .nodes import Nodes
from .question import question_of
from .result import Result, Shared
from .values import is_truth
from .window import open_window

if TYPE_CHECKING:
    import pandas


class Verdict(NamedTuple):
    """What a check has shown. It is true if it found no fault."""

    proved: list[str]
    unproved: list[str]
    faults: list[str]

    def __bool__(self) -> bool:
        return not self.faults


class Problem(Shared):
    """It never changes, so several threads may solve it at once. `notes` tells what was assumed in reading it."""

    def __init__(self, problem: _core.Problem, nodes: Nodes | None = None,
                 notes: Sequence[tuple[str, bool]] = ()) -> None:
        self._problem = problem
        self._nodes = nodes or Nodes()
        self.notes = announced([*notes, *problem.notes()])

    def solve(self, objectives: Sequence[str] | Mapping[str, Literal["min", "max"]] | None = None, *,
              source: Hashable = None, target: Hashable = None, amount: float | None = None,
              limits: Mapping[str, float] | None = None, gap: float | None = None, points: int | None = None,
              method: str | None = None, time_limit: float | None = None,
              solutions: bool = True, progress: Callable[[_core.Progress], object] | None = None,
              **options: Any) -> Result:
        """Finds the efficient frontier. What is left out comes from a project's saved question.

        Each objective is "[min:|max:]NAME" or "NAME=FORMULA". `source` and `target` ask for routes, and with `amount`
        for a flow. `limits` gives the worst that some objectives may be. `gap` and `points` ask for an approximation.
        Any other flag of `paretoscope-cli solve` is an option, as in `all_solutions=True` or `via=["Lyon"]`.

        `progress` is called in this thread with what has been found so far, and returns True to stop. Ctrl-C raises
        KeyboardInterrupt, whose attribute `result` holds the partial result.
        """
        options.update(objectives=objectives, source=source, target=target, amount=amount, limits=limits, gap=gap,
                       points=points, method=method, time_limit=time_limit)
        if not solutions:
            options["solutions"] = False

        def listen(report: _core.Progress) -> bool:
            answer = progress(report) if progress else None
            return is_truth(answer) and bool(answer)

        found, interruption = self._problem.solve(question_of(options, self._nodes), listen if progress else None)
        result = Result(found, self._nodes, options, self.show, is_announced=interruption is None)
        if interruption is not None:
            setattr(interruption, "result", result)
            raise interruption
        return result

    def save(self, path: str | os.PathLike[str], **question: Any) -> list[str]:
        """Writes the format of the extension, and returns what that cannot hold. A .pscope keeps the question."""
        return announced(self._problem.save(os.fsencode(path), question_of(question, self._nodes)))

    def show(self, **question: Any) -> subprocess.Popen[bytes]:
        """Opens the problem in the window, and returns at once with the window's process."""
        return open_window(lambda path: self.save(path, **question))

    def dual(self, objective: str | None = None, **question: Any) -> Problem:
        """The dual linear program for one objective."""
        objectives = None if objective is None else [objective]
        return Problem(self._problem.dual(question_of({"objectives": objectives, **question}, self._nodes)))

    def verify(self, result: Result | str, **question: Any) -> Verdict:
        """Checks a result without the method that made it. With a result's JSON, give the question as it was solved."""
        text = result if isinstance(result, str) else result.to_json()
        if isinstance(result, Result):
            question = {**result.question, "time_limit": None, **question}
        lists = self._problem.verify(text, question_of(question, self._nodes))
        return Verdict(*([line for line, _ in messages] for messages in lists))

    def failures(self, of: Literal["arcs", "nodes"] = "arcs", point: int | None = None,
                 **question: Any) -> pandas.DataFrame:
        """Ranks a network's arcs or nodes by what losing each does to the frontier, or to one point of it."""
        import pandas
        ranking = self._problem.failures_json(of, question_of(question, self._nodes), point)
        failures = json.loads(ranking)["failures"]
        for failure in failures:
            if of == "arcs":
                failure["arc"] -= 1
            else:
                failure["node"] = self._nodes.object_of(failure["name"])
        return pandas.DataFrame(failures)
