import json
import os
import sys
from pathlib import Path

from findings import edited, mesh, solved
from harness import CASE, FISSURA, assert_close, execute, run

RELEASED = CASE.parent / "released/0.1/stopped"


def collapse():
    bar = solved("pulled_bar.xml", name="bar")
    assert bar.summary["outcome"] == "collapsed" and bar.codes == {"peak_not_resolved"}
    assert_close(bar.summary["failure_time"], [6 / 7, 8 / 7], relative=1e-9, what="the times round the limit")
    assert_close(bar.summary["peak_force"], 0.6 / 7, relative=1e-6, what="the last force carried")
    assert_close(bar["dissipated_energy"][-1], 4e-5 * (1 + 3 / 8 / 6), relative=0.15, what="the energy of one crack")
    assert "since the part has collapsed" in solved("pulled_bar.xml", "--recover", name="bar").stdout
    halved = solved("pulled_bar.xml", "Time/adaptive=on")
    assert not halved.codes and halved.summary["peak_resolved"]
    assert_close(halved.summary["peak_force"], 0.1, relative=0.005, what="the limit load")
    pulled = edited("pulled_bar.xml", "pulled.xml", ("<Traction ", "<Force "),
                    ("</Postprocessors>", '<Reaction name="pull" boundary="right" component="x"/></Postprocessors>'))
    held = solved(pulled, "BCs/Force/x=0.1 * t")
    assert held.summary["outcome"] == "collapsed" and held["pull"][-1] < 0.2 * held["pull"][-2]
    assert_close(held["pull"], -held["force"], relative=1e-4, what="the balance, in the collapsed step too")
    at_once = solved("pulled_bar.xml", "Time/start=1.5")
    assert at_once.summary["failure_time"] == [None, 1.5] and at_once.summary["peak_force"] is None


def cantilever():
    """A glass strip of a thousand lengths, whose running crack is followed only until it is lost."""
    Path("strip.xml").write_text("""<Simulation><Mesh><Rectangle x="0 100" y="0 10" cells="20 2"/></Mesh><Adaptivity/>
      <Kernels><Elastic youngs_modulus="70000" poissons_ratio="0.22" formulation="plane_stress" split="no_tension"/>
        <Damage toughness="0.008" strength="45"/></Kernels>
      <BCs><Dirichlet variable="disp_x" boundary="left" value="0"/>
        <Dirichlet variable="disp_y" boundary="left" value="0"/><Force boundary="right" y="-t"/></BCs>
      <Time until="failure"/>
      <Postprocessors><Reaction name="tip" boundary="right" component="y"/>
        <Reaction name="wall" boundary="left" component="y"/></Postprocessors></Simulation>""")
    strip = solved("strip.xml")
    assert strip.summary["outcome"] == "collapsed" and strip["wall"][-1] < 0.5 * strip["wall"][-2]
    assert_close(strip["tip"], -strip["wall"], relative=1e-4, what="the balance, in the collapsed step too")


def bend_bar():
    mesh("bend_bar")
    for words, codes in [((), {"crushing"}), (("Kernels/Elastic/split=no_tension",), set())]:
        bar = solved("bend_bar.xml", *words, "Outputs/silence=coarse_crack peak_not_resolved")
        assert bar.codes == codes and bar.summary["outcome"] == "collapsed"
        assert_close(8 * bar.summary["peak_force"], 420, relative=0.05, what="the load of ASTM C1161")
        broken = bar.coordinates[bar.nodal("damage")[-1] > 0.9]
        assert len(broken) and broken[:, 0].max() - broken[:, 0].min() < 1, "the picture is not of one crack"


def arrest():
    """The crack runs through the middle, where the bar is breakable, and the two sides then carry all."""
    sides = edited("pulled_bar.xml", "sides.xml",
                   ("</Mesh>", '<Block name="core" where="abs(y - 0.5) lt 0.45 and x lt 0.9"/></Mesh>'),
                   ('y="0 0.1" cells="40 4"', 'y="0 1" cells="20 20"'), ("<Damage ", '<Damage block="core" '))
    bar = solved(sides, "Time/end=1.5", "Time/steps=3")
    assert bar.summary["outcome"] == "finished" and bar["max_damage"][-1] > 0.9
    assert_close(bar["force"][-1], -1.5, relative=1e-5, what="the force")
    assert bar["elastic_energy"][-1] > 1.3 * 9 * bar["elastic_energy"][1]


def step_0():
    failed = solved("step_0.xml", status=2, name="failed")
    assert "max_iterations" in failed.stderr and not any(word in failed.stderr
                                                         for word in ("smaller", "recover", "adaptive"))
    assert "restart" not in failed.stdout and failed.summary["files"] == ["failed.json"]
    assert failed.summary["outcome"] == "not_converged"


def odd_names():
    name = 'a"b\\c,é\u2028😀'
    base = os.fsdecode(b"caf\xe9 \t\x01\xed\xa0\x80")
    execute(FISSURA, "pulled_bar.xml", f"Postprocessors/Reaction/name={name}", "Time/end=0.5",
            "Outputs/silence=peak_not_reached", "--quiet")
    summary = json.loads(Path("pulled_bar_out.json").read_bytes().decode())
    assert summary["force_name"] == name and not summary["warnings"]
    assert [warning["code"] for warning in summary["silenced"]] == ["peak_not_reached"]
    Path(f"{base}.xml").write_text(Path("pulled_bar.xml").read_text())
    execute(FISSURA, f"{base}.xml", "Outputs/file_base=odd", "Outputs/silence=peak_not_resolved", "--quiet")
    assert json.loads(Path("odd.json").read_bytes().decode())["input"] == "caf\ufffd \t\x01" + 3 * "\ufffd" + ".xml"
    assert "did you mean 'sharp_notch'" in run("pulled_bar.xml", "Outputs/silence=sharp_notches", status=1).stderr


def changed_loads():
    def recovered(input, *words, status=0):
        for stored in RELEASED.glob("half.*"):
            Path(stored.name).write_bytes(stored.read_bytes())
        return run(input, *words, "--recover", name="half", status=status).stderr

    plate = RELEASED / "plate.xml"
    assert "toughness of <Damage> (2, was 1)" in recovered(plate, "Gc=2")
    assert "value of <Dirichlet>" in recovered(plate, "Parameters/pull/values=0 2.1")
    assert "cannot recover" in recovered(plate, "Gc=2", "Time/end=1.25", "Time/steps=5", status=1)
    later = edited(plate, "later.xml", ('times="0 2" values="0 2"', 'file="pull.csv"'),
                   ('toughness="Gc"', 'toughness="2 * Gc / 2"'),
                   ("<BCs>", '<BCs><Pressure boundary="right" value="max(0, t - 1.5) / 10"/>'))
    Path("pull.csv").write_text("0,0\n1.25,1.25\n2,1.5\n")
    assert "changed_input" not in recovered(later)
    assert "changed_input" not in run(later, "--recover", name="half").stderr
    Path("pull.csv").write_text("0,0\n1.25,1.25\n2,1.6\n")
    assert "value of <Dirichlet>" in run(later, "--recover", name="half", status=1).stderr


def late_option():
    earlier = run("pulled_bar.xml", name="kept").csv_file.read_bytes()
    for words in [("-damage_pc_type", "lu", "-damage_pc_factor_mat_ordering_type", "none_such"),
                  ("Solver/stability=report", "-stability_eps_type", "none_such")]:
        assert "none_such" in run("pulled_bar.xml", *words, name="kept", status=1).stderr
        assert Path("kept.csv").read_bytes() == earlier


globals()[sys.argv[1]]()
