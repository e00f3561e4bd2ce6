import sys
from pathlib import Path

from findings import checked, edited, mesh, solved
from harness import assert_close, run

NOTCHES = ("<BCs>", "<ICs><Notches/></ICs><BCs>")


def astm_load(crack):
    """E399's, for KIc = 1 MPa sqrt(m), W = 50 mm and a unit thickness."""
    x = crack / 50
    shape = (2 + x) * (0.886 + 4.64 * x - 13.32 * x**2 + 14.72 * x**3 - 5.6 * x**4) / (1 - x)**1.5
    return 1000**0.5 * 50**0.5 / shape


def notched_peak(crack, length):
    mesh("ct", a=crack, h=length / 5, xe=crack + 5)
    opening = {20: 0.197, 25: 0.25, 30: 0.33}[crack]
    result = solved(edited("ct_notch.xml", "notches.xml", NOTCHES), f"ell={length}", "Time/end=", "Time/steps=",
                    f"Time/times=0 {' '.join(str(opening * (0.85 + 0.015 * k)) for k in range(17))}",
                    "Kernels/Damage/mesh_correction=on", "Outputs/interval=100")
    assert not result.codes and result.summary["peak_resolved"] and "Peak force" in result.stdout
    assert_close(result.summary["first_crack_time"], result.summary["peak_time"], relative=0.08, what="first growth")
    assert_close(result.summary["peak_force"], astm_load(crack), relative=0.04, what=f"a = {crack}, length {length}")


def notch():
    notched_peak(25, 1)
    assert checked("ct_notch.xml", "ell=1")[0] == {"sharp_notch"}
    assert "at (25, 0)" in checked("ct_notch.xml", "ell=1")[1]


def lengths():
    for crack in (20, 25, 30):
        for length in (1, 0.5):
            notched_peak(crack, length)


def steps():
    mesh("ct", sharp=0, h=0.4, xe=36)
    for words, code in [(("Time/end=0.1", "Time/steps=2"), "peak_not_reached"),
                        (("Time/steps=2", ), "peak_not_resolved"),
                        (("Time/end=2", "Time/steps=2"), "peak_not_resolved"),
                        (("Time/end=", "Time/steps=", "Time/times=0 0.3 0.301 0.302 0.303 0.31"), "peak_not_resolved")]:
        result = solved("ct_precracked.xml", *words)
        assert code in result.codes and not result.summary["peak_resolved"] and "Peak force" not in result.stdout


def leaves_fine_cells():
    mesh("ct", sharp=0, h=0.15, xe=27)
    result = solved("ct_precracked.xml", "ell=0.3", "Time/end=0.6", "Time/steps=4")
    assert "coarse_crack" in result.codes and "too tough" in result.stderr and result.summary["toughness_error"] > 0.2


def recovery():
    mesh("ct", sharp=0, h=0.4)
    half = ("Time/end=0.1", "Time/steps=2")
    first = solved("ct_precracked.xml", *half, "KIc=31.6", name="ct")
    stored = first.csv_file.read_bytes()
    refusal = run(Path("ct_precracked.xml").resolve(), *half, "KIc=20", "--recover", name="ct", status=1)
    assert "toughness of <Damage> (0.117, was 0.292" in refusal.stderr and first.csv_file.read_bytes() == stored
    for end in (3, 4):
        later = solved("ct_precracked.xml", f"Time/end={0.05 * end}", f"Time/steps={end}", "KIc=20", "--recover",
                       name="ct")
        assert "changed_input" in later.codes


globals()[sys.argv[1]]()
