import shutil
from pathlib import Path

import netCDF4
from harness import FISSURA_DIFF, INPUTS, execute, run

gold = run(INPUTS / "traction.xml", "ell=0.2", "Time/steps=6", "Time/end=0.6", "Outputs/interval=3")


def differ(name, *flags, status):
    shutil.copyfile(gold.exodus_file, "changed.e")
    with netCDF4.Dataset("changed.e", "a") as file:
        file["vals_glo_var"][1, gold.names("name_glo_var").index(name)] += 1
    return execute(FISSURA_DIFF, *flags, gold.exodus_file, "changed.e", status=status).stdout


assert "without the solver's counts" in differ("factorizations", status=0)
differ("factorizations", "-pedantic", status=2)
Path("counts.cmp").write_text("GLOBAL VARIABLES\n\tfactorizations\n")
differ("factorizations", "-f", "counts.cmp", status=2)

row = list(gold["time"]).index(gold.times[1])
assert f"global force, step {gold['step'][row]:.0f} (time 0.3, record 2)" in differ("force", status=2)
assert gold["step"][row] == 3
differ("force", "-x", "2", status=0)
