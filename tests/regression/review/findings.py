"""Shared by this case's scripts."""
import json
import re
from pathlib import Path

from harness import FISSURA, RANKS, execute, run


def mesh(name, dimension=2, **numbers):
    settings = [word for key, value in numbers.items() for word in ("-setnumber", key, value)]
    execute("gmsh", f"-{dimension}", f"{name}.geo", *settings)


def edited(source, name, *replacements):
    text = Path(source).read_text()
    for old, new in replacements:
        assert old in text, old
        text = text.replace(old, new)
    Path(name).write_text(text)
    return Path(name).resolve()


def codes(text):
    return set(re.findall(r"warning: .* \[(\w+)\]$", text, re.MULTILINE))


def checked(input, *words):
    """The codes of the warnings before a run, and all that was printed."""
    finished = execute(FISSURA, input, "--check-input", *words, ranks=RANKS)
    return codes(finished.stderr), finished.stdout + finished.stderr


def solved(input, *words, **options):
    """A run on the meshes of the working folder, with its JSON file as `summary`."""
    result = run(Path(input).resolve(), *words, **options)
    result.summary = json.loads(result.csv_file.with_suffix(".json").read_text())
    result.codes = {warning["code"] for warning in result.summary["warnings"]}
    assert result.codes == codes(result.stderr), result.stderr
    return result


def expect(wanted, input, *words):
    """Fails unless the check gives just those codes. Returns all that was printed."""
    found, text = checked(input, *words)
    assert found == set(wanted.split()), text
    return text
