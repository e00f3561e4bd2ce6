import re
from graphlib import TopologicalSorter

from harness import FISSURA, ROOT, execute

manual = (ROOT / "docs/architecture.md").read_text()
order = re.findall(r"^\| `((?:app|kernels|solvers)/\w*)/?` \|", manual, re.MULTILINE)


def folder_of(path):
    parts = path.split("/")
    return f"app/{parts[1]}" if parts[0] == "app" and len(parts) > 2 else f"{parts[0]}/"


sources = [path for top in ("app", "kernels", "solvers") for path in (ROOT / top).rglob("*.[ch]")]
for path in sources:
    own = folder_of(str(path.relative_to(ROOT)))
    for other in map(folder_of, re.findall(r'#include "([^"]+)"', path.read_text())):
        assert order.index(other) <= order.index(own) and (own, other) != ("solvers/", "kernels/"), (path, other)

libraries = [path for top in ("app", "kernels", "solvers") for path in (FISSURA.parent / top).rglob("*.a")]
symbols = re.findall(r"^(\S+): (\S+) ([TU])", execute("nm", "-A", "-P", *libraries).stdout, re.MULTILINE)
home = {name: file for file, name, kind in symbols if kind == "T"}
calls = TopologicalSorter()
for file, name, kind in symbols:
    if kind == "U" and name in home:
        calls.add(file, home[name])
assert len(list(calls.static_order())) > len(sources) / 4
