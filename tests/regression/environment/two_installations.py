from pathlib import Path

from harness import ROOT, execute


def install(file):
    Path(file).parent.mkdir(parents=True)
    Path(file).touch()


HERE = Path.cwd()
CONFIGURE = ("cmake", "-S", ROOT, "-B", "build", "-DBUILD_TESTING=OFF", f"-DCMAKE_PREFIX_PATH={HERE}/old;{HERE}/new")
install("old/include/exodusII.h")
install("new/lib/libexodus.so")
assert "exodusII.h is not installed with" in execute(*CONFIGURE, status=1).stderr
install("new/include/exodusII.h")
assert f"{HERE}/new/lib/libexodus.so, {HERE}/new/include/exodusII.h" in execute(*CONFIGURE).stdout
