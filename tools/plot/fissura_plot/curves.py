"""Which columns to draw against which: the energies, and each reaction against its boundary's displacement."""
from __future__ import annotations

import re
from dataclasses import dataclass
from xml.etree import ElementTree

import numpy as np

from .results import Result
from .shapes import Array

ENERGIES = {"elastic_energy": "elastic", "dissipated_energy": "dissipated", "external_work": "external work"}


@dataclass
class Curve:
    run: int
    name: str
    x: Array
    y: Array
    times: Array
    remark: tuple[int, str] | None = None  # on one of its points


@dataclass
class Graph:
    x_label: str
    y_label: str
    curves: list[Curve]


def postprocessors(result: Result, kind: str) -> list[dict[str, str]]:
    """The attributes of each in the input that has a column. The kind may be *."""
    try:
        root = ElementTree.fromstring(result.resolved_input())
    except ElementTree.ParseError:
        return []
    items = root.iterfind(f"Postprocessors/{kind}")
    found = [{key: value.strip() for key, value in item.attrib.items()} for item in items]
    return [attributes for attributes in found if attributes.get("name") in result.columns]


def boundary_nodes(result: Result, boundary: str) -> Array | None:
    whole = result.set_nodes(boundary) if boundary else None
    if whole is not None:
        return whole
    words = boundary.replace(",", " ").split()
    parts = [nodes for nodes in map(result.set_nodes, words) if nodes is not None]
    return np.unique(np.concatenate(parts)) if words and len(parts) == len(words) else None


def at_every_row(result: Result, values: Array) -> Array | None:
    """Carries values from the Exodus file's steps to the table's, unless that would be a guess."""
    times = result.row_times
    stored = [result.record_at(time) for time in times]
    if np.allclose(result.times[stored], times, rtol=1e-9, atol=0):
        return values[stored]
    # Between sparse steps, only a value that grows in proportion to time is known.
    slope = (values[-1] - values[0]) / (result.times[-1] - result.times[0])
    error = np.abs(values[0] + slope * (result.times - result.times[0]) - values).max()
    if len(values) < 3 or error > 1e-6 * np.ptp(values):
        return None
    return np.asarray(values[0] + slope * (times - result.times[0]))


def mean_displacement(result: Result, reaction: dict[str, str]) -> Array | None:
    """At each row of the table; None where the file cannot tell, or the boundary is held still."""
    field = f"disp_{reaction.get('component', '').lower()}"
    nodes = boundary_nodes(result, reaction.get("boundary", ""))
    # A tool touches only part of its boundary.
    touched = re.search(rf'<Contact [^>]*boundary="{re.escape(reaction.get("boundary", ""))}"', result.resolved_input())
    if nodes is None or touched or field not in result.nodal_names:
        return None
    means = np.array([result.field(field, record)[nodes].mean() for record in range(len(result.times))])
    moves = np.ptp(means) > 1e-9 * np.abs(result.field(field, len(result.times) - 1)).max()
    return at_every_row(result, means) if moves else None


def column_curve(run: int, result: Result, x: str, y: str, name: str) -> Curve:
    return Curve(run, name, result.column(x), result.column(y), result.row_times)


def energy_columns(result: Result) -> list[str]:
    """Work is left out where it is only round-off, as under a thermal load."""
    sizes = {column: np.abs(result.column(column)).max() for column in ENERGIES if column in result.columns}
    return [column for column, size in sizes.items() if column != "external_work" or size > 1e-6 * max(sizes.values())]


def energy_graph(results: list[Result]) -> Graph:
    x = "step" if any(result.follows_path for result in results) else "time"
    return Graph(x, "energy", [column_curve(run, result, x, column, ENERGIES[column])
                               for run, result in enumerate(results) for column in energy_columns(result)])


def column_graph(results: list[Result], x: str, ys: list[str]) -> Graph:
    curves = [column_curve(run, result, x, y, y) for run, result in enumerate(results) for y in ys]
    return Graph(x, ", ".join(ys), curves)


def with_peak(result: Result, curve: Curve) -> Curve:
    """The largest force is called a peak only if the run passed and resolved it."""
    summary = result.summary
    if summary.get("force_name") == curve.name and summary.get("peak_time") is not None:
        force = f"{summary['peak_force']:.4g}"
        words = (f"peak {force}" if summary["peak_resolved"] else
                 f"{force}, steps too long for the peak" if summary["peak_passed"] else f"{force}, no peak yet")
        curve.remark = (int(np.argmin(np.abs(result.column("time") - summary["peak_time"]))), words)
    return curve


def force_graph(results: list[Result], x: str | None) -> Graph:
    """Against displacement if every run that has reactions has one that allows it; the others are then left out."""
    forces = [(run, result, item) for run, result in enumerate(results) for item in postprocessors(result, "Reaction")]
    if not forces:
        names = [item["name"] for item in postprocessors(results[0], "*")]
        shared = [name for name in names if all(name in result.columns for result in results)]
        return column_graph(results, x or "time", shared[:1] or ["max_damage"])
    moving = [Curve(run, reaction["name"], displacement, result.column(reaction["name"]), result.row_times)
              for run, result, reaction in forces
              if not x and (displacement := mean_displacement(result, reaction)) is not None]
    if {curve.run for curve in moving} == {run for run, _, _ in forces}:
        return Graph("displacement", "force", [with_peak(results[curve.run], curve) for curve in moving])
    x = x or "time"
    return Graph(x, "force", [with_peak(result, column_curve(run, result, x, item["name"], item["name"]))
                              for run, result, item in forces])
