import shlex
import shutil
import sys
from pathlib import Path
from xml.etree import ElementTree

from fissura_test.checks import SOLVER_COUNTS
from harness import CASE, FISSURA, FISSURA_DIFF, Results, assert_close, execute, run

XS = "{http://www.w3.org/2001/XMLSchema}"
RELEASES = sorted(path.parent for path in CASE.glob("*/runs.txt"))
assert RELEASES


def offers(element, path=""):
    """What the schema allows under an element, and what it demands."""
    allowed, required = {path}, set()
    for attribute in element.findall(f"{XS}complexType/{XS}attribute"):
        name = f"{path}@{attribute.get('name')}"
        allowed |= {name, *(f"{name} choice {choice.get('value')}" for choice in attribute.iter(f"{XS}enumeration"))}
        allowed |= {f"{name} default {attribute.get('default')}"} if attribute.get("default") else set()
        required |= {name} if attribute.get("use") == "required" else set()
    for child in element.findall(f"{XS}complexType/{XS}choice/{XS}element[@name]") + element.findall(f"{XS}element"):
        more = offers(child, f"{path}/{child.get('name')}")
        allowed, required = allowed | more[0], required | more[1]
    return allowed, required


def language():
    allowed, required = offers(ElementTree.fromstring(execute(FISSURA, "--schema").stdout))
    for release in RELEASES:
        was_allowed, was_required = offers(ElementTree.parse(release / "schema.xsd").getroot())
        assert "/Simulation/Kernels/Damage@model choice AT2" in was_allowed
        assert was_allowed <= allowed, was_allowed - allowed
        newly = {name for name in required - was_required if name.split("@")[0] in was_allowed}
        assert not newly, newly


def compare(gold, result, *flags):
    execute(FISSURA_DIFF, *flags, "-Floor", "1e-10", "-skip", ",".join(SOLVER_COUNTS), gold.exodus_file,
            result.exodus_file)
    for kind in ("name_glo_var", "name_nod_var", "name_elem_var"):
        assert result.names(kind) == gold.names(kind)
    assert [name for name in result.columns if name != "time"] == gold.names("name_glo_var")


def gold():
    for release in RELEASES:
        for mesh in release.glob("*.msh"):
            shutil.copy(mesh, ".")
        for name, input, *words in map(shlex.split, (release / "runs.txt").read_text().splitlines()):
            commands = release / f"{name}.cmp"
            flags = ["-f", commands] if commands.exists() else ["-combined", "-t", "1e-6"]
            compare(Results(release / name), run(release / input, *words, name=name), *flags)


def carry_on(release, input):
    for stored in (release / "stopped").glob("half.*"):
        shutil.copyfile(stored, stored.name)
    result, whole = run(input, "--recover", name="half"), Results(release / "stopped/whole")
    assert "Recovered step" in result.stdout
    compare(whole, result, "-combined", "-t", "1e-6")
    for column in set(whole.columns) - set(SOLVER_COUNTS):
        assert_close(result[column], whole[column], relative=1e-6, what=column)
    return result


def recovery():
    for release in RELEASES:
        carry_on(release, release / "stopped/plate.xml")


def new_outputs():
    for release in RELEASES:
        text = (release / "stopped/plate.xml").read_text()
        Path("more.xml").write_text(text.replace("<Postprocessors>", '<Postprocessors><CrackVolume name="opened"/>'))
        assert "did not write opened" in carry_on(release, "more.xml").stderr

    plate = RELEASES[0] / "stopped/plate.xml"
    plain = ("Solver/stability=off", "Outputs/stability_mode=off", "Outputs/interval=1")
    run(plate, *plain, "Time/end=1", "Time/steps=4", name="plain")
    assert "did not write stability_mode" in run(plate, plain[2], "Time/end=1.5", "Time/steps=6", "--recover",
                                                 name="plain").stderr
    compare(run(plate, *plain), run(plate, plain[2], "--recover", name="plain"), "-combined", "-t", "1e-6")


{"language": language, "gold": gold, "recovery": recovery, "new_outputs": new_outputs}[sys.argv[1]]()
