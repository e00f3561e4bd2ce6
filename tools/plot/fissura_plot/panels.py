"""The two kinds of panel. Each is set up once, and can then show any time."""
from __future__ import annotations

import matplotlib
import numpy as np
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from .body import Body, Scene, rotation
from .curves import Curve, Graph

INK = "#30343b"
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"]  # Okabe and Ito's
DASHES = ["-", "--", ":", "-."]


def plain(text: str) -> str:
    """Keeps matplotlib from reading a user's name as mathematics, or as a label to hide."""
    return (" " if text.startswith("_") else "") + text.replace("$", r"\$")


class Triangles(Artist):  # type: ignore[misc]
    """Unlike tripcolor, takes a colour and an opacity for each corner, and draws in the order given."""

    scene: Scene

    @allow_rasterization  # type: ignore[misc]
    def draw(self, renderer: RendererBase) -> None:
        context, transform = renderer.new_gc(), self.get_transform().frozen()
        renderer.draw_gouraud_triangles(context, self.scene.triangles, self.scene.colours, transform)
        context.restore()


class BodyPanel:
    def __init__(self, axes: Axes, body: Body, label: str, records: list[int]) -> None:
        self.axes, self.body, self.label = axes, body, plain(label)
        self.triangles = axes.add_artist(Triangles())
        self.triangles.set(rasterized=True, in_layout=False)
        self.lines = axes.add_collection(LineCollection([], colors=INK, linewidths=0.6, capstyle="round"))
        low, high = body.bounds(records)
        margin = 0.01 * (high - low).max()
        axes.set(xlim=(low[0] - margin, high[0] + margin), ylim=(low[1] - margin, high[1] + margin), aspect="equal")
        axes.spines[:].set_visible(False)
        if body.result.dimension == 3:
            axes.set_axis_off()
            self._draw_directions()

    def _draw_directions(self) -> None:
        arrow = {"arrowstyle": "<-", "color": INK, "linewidth": 0.7, "shrinkA": 0, "shrinkB": 0}
        for name, direction in zip("xyz", rotation(*self.body.style.view).T):
            if np.hypot(*direction[:2]) > 0.1:
                self.axes.annotate(name, (0, 0), 24 * direction[:2], "axes fraction", "offset points", arrow,
                                   ha="center", va="center", fontsize="small")

    def show(self, time: float) -> None:
        result = self.body.result
        record = result.record_at(time)
        self.triangles.scene = self.body.scene(record)
        self.lines.set_segments(self.triangles.scene.lines)
        step = result.globals["step"][record]
        self.axes.set_title(f"{self.label}:  step {step:.0f},  t = {result.globals['time'][record]:.4g}")


class GraphPanel:
    """Colour tells the runs apart, and dashes the quantities; with one run, colour tells the quantities apart."""

    def __init__(self, axes: Axes, graph: Graph, labels: list[str]) -> None:
        self.graph = graph
        names = list(dict.fromkeys(curve.name for curve in graph.curves))
        several = len(labels) > 1
        self.dots = []
        for curve in graph.curves:
            kind = names.index(curve.name)
            colour = COLOURS[(curve.run if several else kind) % len(COLOURS)]
            axes.plot(curve.x, curve.y, color=colour, linestyle=DASHES[kind % len(DASHES) if several else 0])
            if curve.remark:
                self._remark(axes, curve, *curve.remark, colour)
            self.dots += axes.plot([], [], "o", color=colour, markersize=5, markeredgecolor="white", zorder=3)
        keys = [(label, COLOURS[run % len(COLOURS)], "-") for run, label in enumerate(labels) if several]
        if names != [graph.y_label]:
            keys += [(name, INK, DASHES[kind % len(DASHES)]) if several else (name, COLOURS[kind % len(COLOURS)], "-")
                     for kind, name in enumerate(names)]
        if keys:
            axes.legend(handles=[Line2D([], [], label=plain(text), color=colour, linestyle=dash)
                                 for text, colour, dash in keys], loc="best")
        axes.set(xlabel=plain(graph.x_label), ylabel=plain(graph.y_label))
        axes.grid(color="#e4e6ea", linewidth=0.7)

    @staticmethod
    def _remark(axes: Axes, curve: Curve, point: int, words: str, colour: str) -> None:
        x, y = curve.x[point], curve.y[point]
        side = "right" if x > (curve.x.min() + curve.x.max()) / 2 else "left"
        axes.plot(x, y, "D", color=colour, markersize=4)
        axes.annotate(words, (x, y), (0, 5 if y > 0 else -12), textcoords="offset points", ha=side, color=colour,
                      fontsize="small")
        axes.margins(y=0.09)

    def show(self, time: float) -> None:
        for curve, dot in zip(self.graph.curves, self.dots):
            reached = curve.times <= time + 1e-9 * abs(time)
            dot.set_data(curve.x[reached][-1:], curve.y[reached][-1:])


def set_look() -> None:
    matplotlib.rcParams.update({
        "font.size": 10, "axes.titlesize": 10, "axes.spines.top": False, "axes.spines.right": False,
        "axes.edgecolor": INK, "axes.formatter.limits": (-3, 5), "lines.linewidth": 1.7, "legend.fontsize": 9,
        "legend.edgecolor": "none", "xtick.labelsize": 9, "ytick.labelsize": 9, "pdf.fonttype": 42,
    })
