"""An efficient frontier, and what stands behind its points."""

from __future__ import annotations

import html
import importlib.util
import math
import subprocess
from typing import TYPE_CHECKING, Any, Callable, Literal, NamedTuple, NoReturn

from . import _core, chart
from .errors import announced
from .nodes import Nodes
from .solution import Solution

if TYPE_CHECKING:
    import matplotlib.axes
    import numpy
    import numpy.typing
    import pandas


class Objective(NamedTuple):
    name: str
    sense: str
    unit: str


class Best(NamedTuple):
    """The best efficient solution by a further measure: that measure's value, and the objectives' values."""

    value: float
    values: tuple[float, ...]
    solution: Solution


class Shared:
    """It holds the library's own memory, which never changes. A copy can share that, but another process cannot."""

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, memo: object) -> Any:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be pickled; solve in threads, which run in parallel here, or "
                        "pass on arrays, data frames or files")


class Result(Shared):
    """The answer to `Problem.solve`. Its points count from 0, the best in the first objective first.

    status: "complete", "approximate", "partial", "infeasible" or "unbounded"
    values: a tuple for each point; `points` is the same as an array
    segments: with two objectives, the pairs of points whose blends are on the frontier too
    rays: the directions in which the frontier runs on without end
    gap: of an approximate or partial result, by how much of the objectives' ranges a solution could beat it
    """

    def __init__(self, result: _core.Result, nodes: Nodes, question: dict[str, Any],
                 show: Callable[..., subprocess.Popen[bytes]], is_announced: bool = True) -> None:
        self._result = result
        self._nodes = nodes
        self._show = show
        self.question = {name: value for name, value in question.items() if value is not None}
        self.status = result.status()
        self.method = result.method
        self.engine = result.engine
        self.objectives = [Objective(*objective) for objective in result.objectives()]
        self.values = result.values()
        self.continuous = result.continuous
        self.segments = result.segments()
        self.rays = result.rays
        self.gap = result.gap
        self.stats = result.stats
        self.distinct = result.distinct
        best = result.best()
        self.best = Best(best[0], tuple(best[1]), Solution(best[2], nodes)) if best else None
        messages = result.messages()
        if messages and self.status == "partial":
            messages[-1] = (messages[-1][0], True)
        self.messages = announced((text, is_warning and is_announced) for text, is_warning in messages)

    def __len__(self) -> int:
        return len(self.values)

    def __repr__(self) -> str:
        return f"<Result: {self._summary()}>"

    def __str__(self) -> str:
        return self.to_text("table").rstrip()

    def _summary(self) -> str:
        within = "" if self.gap is None else f", within {math.ceil(1e4 * self.gap) / 100:g} %"
        return f"{self.status}, {len(self)} point{'' if len(self) == 1 else 's'}{within}"

    @property
    def points(self) -> numpy.typing.NDArray[numpy.float64]:
        """A row for each point, and a column for each objective."""
        import numpy
        return numpy.array(self.values, dtype=float).reshape(len(self), len(self.objectives))

    def to_frame(self) -> pandas.DataFrame:
        """The points, with the weights λ for which each is best and, where some are not, whether they are efficient."""
        import pandas
        frame = pandas.DataFrame(self.points, columns=[objective.name for objective in self.objectives])
        facts = self._result.facts()
        columns: dict[str, list[Any]] = {}
        if any(weights for weights, _, _, _ in facts):
            for end, name in enumerate(["lambda_low", "lambda_high"]):
                columns[name] = [weights[end] if weights else math.nan for weights, _, _, _ in facts]
        if self.status in ("partial", "approximate"):
            columns["proven"] = [is_proven for _, is_proven, _, _ in facts]
        if any(is_open for _, _, is_open, _ in facts):
            columns["open"] = [is_open for _, _, is_open, _ in facts]
        return pandas.concat([frame, pandas.DataFrame(columns, index=frame.index)], axis=1).rename_axis("point")

    def solution(self, point: int, alternative: int = 0) -> Solution:
        """The route, flow or plan behind a point."""
        if not -len(self) <= point < len(self):
            raise IndexError(f"there is no point {point}; the frontier has {len(self)}")
        return Solution(self._result.solution(point % len(self), alternative), self._nodes)

    def solutions(self, point: int) -> list[Solution]:
        """All that were kept of a point; several only after `all_solutions=True`."""
        return [self.solution(point, other) for other in range(self._result.facts()[point][3])]

    @property
    def items(self) -> list[str]:
        """The names of the columns of `plans`: the variables, or the arcs."""
        return self._result.items()

    def plans(self, sparse: bool = False) -> Any:
        """A row for each point, and a column for each of `items`: as a NumPy array, or as a SciPy matrix.

        A route counts how often it uses an arc. A flow is negative where it runs backwards along a two-way arc.
        """
        import numpy
        starts, columns, values = (numpy.frombuffer(data, dtype=kind)
                                   for data, kind in zip(self._result.plans(), ["int64", "int64", "float64"]))
        shape = (len(self), len(self.items))
        if sparse:
            import scipy.sparse
            return scipy.sparse.csr_matrix((values, columns, starts), shape=shape)
        dense = numpy.zeros(shape)
        dense[numpy.repeat(numpy.arange(len(self)), numpy.diff(starts)), columns] = values
        return dense

    def plans_frame(self) -> pandas.DataFrame:
        """`plans` with its columns named."""
        import pandas
        return pandas.DataFrame(self.plans(), columns=self.items).rename_axis("point")

    def prices(self) -> pandas.DataFrame:
        """Each point's shadow prices and reduced costs in each objective, and the ranges over which they hold."""
        import pandas
        return pandas.DataFrame(
            [(point, "row" if is_row else "variable", name, *rates, low, high)
             for point, prices in enumerate(self._result.prices()) for name, is_row, rates, low, high in prices],
            columns=["point", "kind", "name", *(objective.name for objective in self.objectives), "low", "high"])

    def variation(self) -> list[tuple[float, float]]:
        """After `vary="NAME=LOW:HIGH"`: the corners of the curve, each the varied number and the best value there."""
        return self._result.variation()

    def to_json(self) -> str:
        return self.to_text("json")

    def to_text(self, format: Literal["table", "json", "csv", "tidy", "trace"]) -> str:
        """As the command line writes it. "trace" needs `trace=True` in the question."""
        return self._result.text(format)

    def plot(self, axes: matplotlib.axes.Axes | None = None, label: str | None = None) -> matplotlib.axes.Axes:
        """Draws the frontier with Matplotlib, into new axes unless it is given some."""
        if axes is None:
            import matplotlib.pyplot
            axes = matplotlib.pyplot.subplots(layout="constrained")[1]
        is_hollow = [is_open or not is_proven for _, is_proven, is_open, _ in self._result.facts()]
        chart.draw(self, axes, is_hollow, label, self._summary())
        return axes

    def show(self) -> subprocess.Popen[bytes]:
        """Opens the problem with this question in the window."""
        return self._show(**self.question)

    def _repr_html_(self) -> str:
        can_draw = len(self) > 0 and len(self.objectives) > 1
        if can_draw and importlib.util.find_spec("matplotlib"):
            return chart.as_html(self.plot, self._summary())
        lines = [repr(self)] if len(self) > 30 else [str(self)]
        hint = ["Install Matplotlib to see the chart."] if can_draw else []
        return "<pre>" + html.escape("\n".join(lines + self.messages + hint)) + "</pre>"
