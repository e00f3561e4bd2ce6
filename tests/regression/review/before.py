"""Each fault gets its warning, and the same model without the fault gets none."""
import re
import sys

import numpy as np
from findings import edited, expect, mesh
from harness import assert_close


def materials():
    mesh("concrete", h=4)
    expect("length_too_large point_load", "concrete.xml", "Kernels/Elastic/thickness=0.001")
    text = expect("length_too_large point_load", "concrete.xml")
    assert re.search(r"concrete.xml:6: .*the length is 125, .* only 49", text), text
    expect("point_load", "concrete.xml", "Kernels/Damage/strength=", "Kernels/Damage/length=9",
           "Outputs/silence=sharp_notch")

    mesh("layer")
    expect("thin_block", "layer.xml")
    expect("thin_block", edited("layer.xml", "alone.xml",
                                ('<Damage block="bulk" toughness="100" strength="200"/>', "")))
    expect("", edited("layer.xml", "alike.xml", ('toughness="100" strength="200"', 'toughness="2" strength="50"')))

    mesh("strip")
    expect("plane_strain_heat", "strip.xml")
    expect("", edited("strip.xml", "thin.xml", ("plane_strain", "plane_stress")))

    # With no split the energy decides: shear and equal tension are weaker by Poisson's ratio.
    text = expect("", "pulled_bar.xml", "Kernels/Elastic/poissons_ratio=0.25")
    figures = re.search(r"length ([\d.]+), characteristic length ([\d.]+)\s+strength in tension ([\d.]+), compression "
                        r"([\d.]+), shear ([\d.]+), equal biaxial tension ([\d.]+)", text)
    assert_close(np.array(figures.groups(), float), [0.15, 0.4, 1, 1, 2.5**-0.5, 1.5**-0.5], absolute=1e-4)


def loads():
    expect("separate_pieces", "unjoined.xml")
    expect("no_load", "pulled_bar.xml", "BCs/Traction/x=0")
    expect("", "pulled_bar.xml", "BCs/Traction/x=t * (2 - t)")
    expect("crushing", "pulled_bar.xml", "BCs/Traction/x=-t")
    expect("crushing", "pulled_bar.xml", "BCs/Traction/x=-t", "Time/until=failure")
    expect("", "pulled_bar.xml", "BCs/Traction/x=-t", "Kernels/Elastic/split=no_tension")
    expect("length_too_large", "pulled_bar.xml", "Kernels/Damage/toughness=4e-3")
    assert "a point or a line" in expect("point_load", "block.xml")
    expect("", "block.xml", "Kernels/Damage/block=middle")


def notches():
    for dimension in (2, 3):
        words = ["Kernels/Elastic/formulation=", "BCs/sideways/variable=disp_z"] if dimension == 3 else []
        for width, mouth, codes in [(0, 0.01, "sharp_notch"), (0, 1, "sharp_notch"), (0.2, 0.2, "sharp_notch"),
                                    (0, 2, ""), (0.6, 0.6, "")]:
            mesh("notch", dimension, width=width, mouth=mouth, depth=0.5 * (dimension == 3))
            expect(codes, "notch.xml", *words)
            treated = edited("notch.xml", "treated.xml", ("<BCs>", "<ICs><Notches/></ICs><BCs>"))
            expect("" if codes else "no_notch", treated, *words)

    mesh("notch", width=0, mouth=0.01, depth=0)
    for contour, codes in [('boundary="exterior"', "j_contour"), ('boundary="top bottom"', ""),
                           ('tip="1.3 0" radii="0.2 0.6"', "j_contour"), ('tip="1 0" radii="0.2 0.6"', "")]:
        block = f'<Postprocessors><JIntegral name="J" {contour}/></Postprocessors><Time'
        expect(codes, edited("treated.xml", "j.xml", ("<Time", block)))

    assert "a plane of symmetry" in expect("sharp_notch", "half.xml")
    expect("", edited("half.xml", "named.xml", ("<BCs>", '<ICs><Notches boundary="ligament"/></ICs><BCs>')))
    expect("", "half.xml", "BCs/pull/value=-t", "Kernels/Elastic/split=no_tension")


globals()[sys.argv[1]]()
