"""The chart of a frontier, drawn with Matplotlib."""

from __future__ import annotations

import base64
import html
import io
import math
from typing import TYPE_CHECKING, Any, Callable, Sequence

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from .result import Objective, Result

_MOST_MARKERS = 300


def _plain(text: str) -> str:
    """Between two dollar signs Matplotlib would set a formula."""
    return text.replace("$", r"\$")


def _title(objective: Objective) -> str:
    unit = f" ({objective.unit})" if objective.unit else ""
    return _plain(f"{objective.name}{unit}, {'higher' if objective.sense == 'max' else 'lower'} is better")


def _draw_plane(result: Result, axes: Axes, is_hollow: Sequence[bool], label: str | None) -> None:
    values = result.values
    joined = [[end for start, stop in result.segments for end in (values[start][k], values[stop][k], math.nan)]
              for k in (0, 1)]
    colour = axes.plot(*joined)[0].get_color()
    size = 6 if len(values) <= _MOST_MARKERS else 2
    for hollow in (True, False):
        chosen = [point for point, own in zip(values, is_hollow) if own == hollow]
        axes.plot([point[0] for point in chosen], [point[1] for point in chosen], "o", color=colour, markersize=size,
                  markerfacecolor="white" if hollow else colour, label=None if hollow else label)
    spans = [high - low for low, high in (axes.get_xlim(), axes.get_ylim())]
    for ray in result.rays if values else []:
        first, second = (-1 if objective.sense == "max" else 1 for objective in result.objectives)
        start = values[0 if first * ray[0] < 0 or second * ray[1] > 0 else -1]
        reach = 0.25 / max(abs(ray[0]) / spans[0], abs(ray[1]) / spans[1])
        end = (start[0] + reach * ray[0], start[1] + reach * ray[1])
        axes.update_datalim([end])
        axes.annotate("", end, start, arrowprops={"arrowstyle": "->", "color": colour})
    axes.autoscale_view()


def _draw_parallel(result: Result, axes: Axes) -> None:
    points = result.points
    low, high = points.min(axis=0), points.max(axis=0)
    colour = axes.plot([], [])[0].get_color()
    axes.plot(((points - low) / (high - low + (high == low))).T, color=colour, linewidth=1,
              marker="o" if len(points) == 1 else None,
              alpha=max(0.03, min(0.8, 20 / len(points))))
    axes.set_xticks(range(len(low)), [_plain(f"{objective.sense} {objective.name}\n{least:.4g} to {most:.4g}")
                                      for objective, least, most in zip(result.objectives, low, high)])
    axes.set_yticks([0, 1], ["least", "greatest"])


def draw(result: Result, axes: Axes, is_hollow: Sequence[bool], label: str | None, summary: str) -> None:
    """Two objectives lie in the plane, a third is a colour, and more are parallel axes."""
    count = len(result.objectives)
    if count == 2:
        _draw_plane(result, axes, is_hollow, label and _plain(label))
    elif count == 3:
        dots = axes.scatter(*result.points.T[:2], c=result.points[:, 2], s=30 if len(result) <= _MOST_MARKERS else 6,
                            marker="os^D"[len(axes.collections) % 4], label=label and _plain(label))
        axes.figure.colorbar(dots, ax=axes, label=_plain(f"{label}: " if label else "") + _title(result.objectives[2]))
    elif len(result) > 0:
        _draw_parallel(result, axes)
    if count in (2, 3):
        axes.set_xlabel(_title(result.objectives[0]))
        axes.set_ylabel(_title(result.objectives[1]))
    axes.grid(alpha=0.3)
    # Several frontiers may share the axes, and one that is not complete must go on saying so.
    if result.status != "complete" or (label is None and not axes.get_title()):
        axes.set_title(summary.capitalize() if label is None else _plain(f"{label}: {summary}"))


def as_html(plot: Callable[[Axes], Any], description: str) -> str:
    from matplotlib.figure import Figure
    figure = Figure(figsize=(6.4, 4.2), layout="constrained")
    plot(figure.subplots())
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=200)
    return (f'<img width="640" alt="{html.escape(description)}" '
            f'src="data:image/png;base64,{base64.b64encode(picture.getvalue()).decode()}">')
