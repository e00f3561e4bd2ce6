import sys

from harness import FISSURA, ROOT, execute

print(execute(sys.executable, ROOT / "tools/failure-loads", *sys.argv[1:], "--program", FISSURA, "--work", ".").stdout)
