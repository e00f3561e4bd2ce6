import os
from pathlib import Path

from harness import FISSURA, INPUTS, execute

CHECK = (FISSURA, INPUTS / "traction.xml", "ell=0.2", "--check-input")
INSTALLED = Path(execute("ompi_info", "--path", "pkglibdir", "--parsable").stdout.strip().split(":", 2)[2])


def hide(component):
    folder = Path(f"without_{component}").resolve()
    folder.mkdir()
    for file in INSTALLED.glob("*.so"):
        if file.stem != f"mca_{component}":
            (folder / file.name).symlink_to(file)
    os.environ["OMPI_MCA_mca_base_component_path"] = str(folder)


hide("osc_pt2pt")  # as in Open MPI 5
execute(*CHECK)

if (INSTALLED / "mca_pml_ucx.so").exists():
    hide("pml_ob1")  # as at a site that has only UCX
    Path("site.conf").write_text("pml = ucx\npml_ucx_tls = any\npml_ucx_devices = any\n")
    os.environ.update(OMPI_MCA_mca_base_param_files=str(Path("site.conf").resolve()), UCX_TLS="self")
    execute(*CHECK)
