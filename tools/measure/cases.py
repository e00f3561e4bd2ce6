"""The problems that are measured, at any size. Meshes that are not in tools/reference are made by Gmsh, once."""
import subprocess
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = ROOT / "tools" / "reference"
MEASURE = ROOT / "tools" / "measure"


@dataclass(frozen=True)
class Case:
    name: str
    input: Path
    overrides: tuple[str, ...] = ()
    steps: int = 0  # if given, a run that is heading far past its limit is stopped early
    mesh: str = ""  # a file name; empty if the input has its own mesh
    geometry: str | Path = ""  # from the folder of the reference meshes
    sizes: tuple[tuple[str, float], ...] = ()
    baseline: tuple[str, ...] = ()  # the case's name and options for baseline.py
    dimension: int = 2

    def with_overrides(self, *overrides: str) -> "Case":
        return replace(self, overrides=self.overrides + overrides)

    def mesh_path(self, folder: Path) -> Path:
        if (REFERENCE / "meshes" / self.mesh).exists():
            return REFERENCE / "meshes" / self.mesh
        path = folder / self.mesh
        if not path.exists():
            numbers = [word for name, value in self.sizes for word in ("-setnumber", name, repr(value))]
            partial = path.with_suffix(".partial")
            geometry = str(REFERENCE / "meshes" / self.geometry)
            subprocess.run(["gmsh", f"-{self.dimension}", "-v", "1", "-format", "msh22", *numbers, geometry,
                            "-o", str(partial)], check=True)
            partial.rename(path)
        return path

    def arguments(self, folder: Path) -> list[str]:
        return [str(self.input), *([f"Mesh/file={self.mesh_path(folder)}"] if self.mesh else []), *self.overrides]


def surfing(ell: float, cells_per_length: int = 5) -> Case:
    suffix = "" if cells_per_length == 5 else f"_{cells_per_length}"
    return Case(f"surfing, ℓ = {ell:g}", REFERENCE / "surfing.xml", (f"ell={ell}", ), 21,
                f"surfing_{ell:g}{suffix}.msh", "surfing.geo", (("ell", ell), ("ratio", cells_per_length)),
                ("surfing", "--ell", str(ell)))


def bar(ell: float) -> Case:
    return Case(f"bar, ℓ = {ell:g}", REFERENCE / "traction.xml", (f"ell={ell}",), 20, f"bar_{ell:g}.msh", "slab.geo",
                (("h", ell / 5),), ("traction", "--ell", str(ell)))


def shock(intensity: float, cells_per_length: int = 4, width: int = 20) -> Case:
    suffix = "" if cells_per_length == 4 else f"_{cells_per_length}"
    return Case(f"shock {intensity:g}" + ("" if width == 20 else f", {width} × 10"), REFERENCE / "shock.xml",
                (f"intensity={intensity}",), 30, f"shock_{width}{suffix}.msh", "slab.geo",
                (("x0", -width / 2), ("L", width), ("H", 10), ("h", 1 / cells_per_length)),
                ("shock", "--intensity", str(intensity)))


def gypsum_beam(split: str, refinement: float = 1) -> Case:
    """It breaks in the ninth of its 20 steps. Every cell's size is divided by `refinement`."""
    return Case(f"gypsum beam, {split}", MEASURE / "gypsum_beam.xml", (f"Kernels/Elastic/split={split}",), 21,
                f"gypsum_beam_{refinement:g}.msh", MEASURE / "gypsum_beam.geo",
                (("h", 0.7 / refinement), ("coarse", 2.5 / refinement)), dimension=3)


def torsion_rod(split: str) -> Case:
    return Case(f"torsion rod, {split}", MEASURE / "torsion_rod.xml", (f"Kernels/Elastic/split={split}",), 11,
                "torsion_rod.msh", MEASURE / "torsion_rod.geo", (("h", 1.6),), dimension=3)


def notched_shear() -> Case:
    return Case("notched shear", MEASURE / "notched_shear.xml")
