"""Runs the examples that no script beside this one runs as they are."""
import re

from cracks import run_quietly
from harness import CASE, INPUTS

scripts = "".join(path.read_text() for path in CASE.glob("*.py"))
elsewhere = re.findall(r'run_quietly\(INPUTS / "([^"]+)"', scripts)
examples = [path for path in sorted(INPUTS.glob("*.xml")) if path.name not in elsewhere]
assert examples
for example in examples:
    run_quietly(example)
