"""One solve from rest, on the sound bar and with the damage of the broken one."""
import re
from pathlib import Path

from harness import INPUTS, run


def first_solve(text, size):
    Path("bar.xml").write_text(text)
    result = run("bar.xml", size, "Solver/linear=amg", "Solver/type=AM", "-elastic_ksp_converged_reason")
    return int(re.search(r"elastic_ solve converged .* iterations (\d+)", result.stdout.split("max damage")[1])[1])


for name, size in (("traction", "h=0.0075"), ("traction_3d", "h=0.025")):
    cracked = run(INPUTS / f"{name}.xml", size, "Time/steps=2", name=name)
    assert cracked["elastic_energy"][-1] < 0.02 * cracked["dissipated_energy"][-1]
    sound_bar = re.sub(r"<Time[^>]*/>", '<Time times="0.5"/>', (INPUTS / f"{name}.xml").read_text())
    broken_bar = sound_bar.replace("<Time", f'<ICs><Field variable="damage" file="{name}.e"/></ICs><Time')
    sound, broken = first_solve(sound_bar, size), first_solve(broken_bar, size)
    print(f"{name}: {sound} iterations when sound, {broken} when broken")
    assert broken <= 2 * sound
