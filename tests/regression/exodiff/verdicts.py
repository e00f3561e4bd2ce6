"""With exodiff on the path, this checks the recorded verdicts too."""
import shutil
import subprocess
from pathlib import Path

from command_files import COMMAND_FILES
from harness import CASE, FISSURA_DIFF, ROOT
from samples import SAMPLES, write

for name, sample in SAMPLES.items():
    write(f"{name}.e", sample)
for name, text in COMMAND_FILES.items():
    Path(name).write_text(text)

manual = (ROOT / "docs/man/fissura-diff.1").read_text()
rows = [line.split("|") for line in (CASE / "verdicts.txt").read_text().splitlines() if not line.startswith("#")]
wrong = []
for verdict, files, flags, listed in ([cell.strip() for cell in row] for row in rows):
    words = [*flags.split(), *(f"{name}.e" for name in files.split())]
    assert not listed or f".B {listed}\n" in manual, f"the manual does not list {listed}"
    expected = 0 if (verdict == "same") != bool(listed) else 2
    if subprocess.run([FISSURA_DIFF, *words], capture_output=True).returncode != expected:
        wrong.append(f"fissura-diff {' '.join(words)} does not exit with {expected}")
    if shutil.which("exodiff") and (subprocess.run(["exodiff", *words], capture_output=True).returncode == 0) != (
            verdict == "same"):
        wrong.append(f"exodiff {' '.join(words)} does not say {verdict}")
assert not wrong, "\n".join(wrong)
print(f"{sum(not row[3].strip() for row in rows)} of {len(rows)} verdicts are exodiff's")
