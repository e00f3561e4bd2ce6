"""Meshes and runs the specimens of tools/experiments, and reads their cracks."""
import subprocess
import time
from collections.abc import Callable, Sequence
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
    points: Array  # [node, axis]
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


def command(runner: Runner, deck: str | Path, overrides: Sequence[str], damage: dict[str, object]) -> list[str]:
    attributes = [f"Kernels/Damage/{name}={value}" for name, value in damage.items()]
    return [runner.program, str(SPECIMENS / deck), *overrides, *attributes,
            f"Outputs/file_base={runner.folder / 'specimen'}"]


def read_result(runner: Runner, cpu_seconds: float) -> Result:
    columns = read_columns((runner.folder / "specimen.csv").read_text().splitlines())
    with netCDF4.Dataset(runner.folder / "specimen.e") as file:
        file.set_auto_mask(False)
        number = list(netCDF4.chartostring(file["name_nod_var"][:])).index("damage") + 1
        axes = "xyz"[:file.dimensions["num_dim"].size]
        return Result(columns={name: np.array(values) for name, values in columns.items()},
                      points=np.column_stack([file[f"coord{axis}"][:] for axis in axes]),
                      damage=file[f"vals_nod_var{number}"][:], cpu_seconds=cpu_seconds)


def solve(runner: Runner, deck: str | Path, *overrides: str, **damage: object) -> Result:
    """The keywords are attributes of <Damage>."""
    return read_result(runner, execute(command(runner, deck, overrides, damage), {}).cpu_seconds)


def solve_until(runner: Runner, enough: Callable[[dict[str, list[float]]], bool], deck: str, *overrides: str,
                **damage: object) -> Result:
    """Stops the run once its columns are `enough`. It may have gone a step further, and is not timed."""
    table = runner.folder / "specimen.csv"
    table.unlink(missing_ok=True)
    with subprocess.Popen(command(runner, deck, overrides, damage), stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            whole_lines = table.read_text().split("\n")[:-1] if table.exists() else []
            if len(whole_lines) > 1 and enough(read_columns(whole_lines)):
                process.terminate()
                break
            time.sleep(0.5)
    result = read_result(runner, cpu_seconds=0)
    assert enough({name: list(values) for name, values in result.columns.items()}), "the run ended too soon"
    return result


def steps(start: float, end: float, count: int) -> list[str]:
    return [f"Time/start={start}", f"Time/end={end}", f"Time/steps={count}"]
