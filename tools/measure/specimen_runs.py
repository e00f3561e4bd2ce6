"""Meshes and runs the specimens of tools/experiments, and reads their cracks."""
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
from numpy.typing import NDArray

from measure.cases import ROOT
from measure.runs import Runner, execute, read_columns

Array = NDArray[Any]
SPECIMENS = ROOT / "tools" / "measure" / "specimens"


@dataclass
class Result:
    columns: dict[str, Array]
    points: Array  # [node, axis], in x and y
    damage: Array  # [stored step, node]
    cpu_seconds: float

    def peak(self) -> float:
        forces = abs(self.columns["force"])
        assert forces.argmax() < len(forces) - 1, "the run ended before its peak"
        return float(forces.max())

    def broken_points(self) -> Array:
        return np.compress(self.damage[-1] > 0.9, self.points, axis=0)


def mesh(runner: Runner, geometry: str | Path, **numbers: float) -> str:
    """Gives the override that names the mesh."""
    path = runner.folder / "specimen.msh"
    settings = [word for name, value in numbers.items() for word in ("-setnumber", name, repr(value))]
    subprocess.run(["gmsh", "-3", "-v", "1", *settings, str(SPECIMENS / geometry), "-o", str(path)], check=True)
    return f"Mesh/file={path}"


def solve(runner: Runner, deck: str | Path, *overrides: str, **damage: object) -> Result:
    """The keywords are attributes of <Damage>."""
    base = runner.folder / "specimen"
    attributes = [f"Kernels/Damage/{name}={value}" for name, value in damage.items()]
    run = execute([runner.program, str(SPECIMENS / deck), *overrides, *attributes, f"Outputs/file_base={base}"], {})
    columns = read_columns(base.with_suffix(".csv").read_text().splitlines())
    with netCDF4.Dataset(base.with_suffix(".e")) as file:
        file.set_auto_mask(False)
        number = list(netCDF4.chartostring(file["name_nod_var"][:])).index("damage") + 1
        return Result(columns={name: np.array(values) for name, values in columns.items()},
                      points=np.column_stack([file["coordx"][:], file["coordy"][:]]),
                      damage=file[f"vals_nod_var{number}"][:], cpu_seconds=run.cpu_seconds)


def steps(start: float, end: float, count: int) -> list[str]:
    return [f"Time/start={start}", f"Time/end={end}", f"Time/steps={count}"]
