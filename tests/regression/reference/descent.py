import re

from harness import ROOT, run

for arguments in [(ROOT / "tools/reference/shock.xml", "intensity=8"), (ROOT / "tools/measure/notched_shear.xml",)]:
    log = run(*arguments, "--verbose").stdout
    lines = re.findall(r"iteration (\d+),.* energy (\S+)", log)
    iterations = [(int(number), float(energy)) for number, energy in lines]
    # A step may start again at its second iteration, if it drops its prediction.
    pairs = [(before, after) for (_, before), (number, after) in zip(iterations, iterations[1:]) if number > 2]
    assert len(pairs) > 100
    assert all(after <= before * (1 + 1e-12) for before, after in pairs)
