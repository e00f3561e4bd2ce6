"""Rewrites a plane input in N, mm and MPa, and its Gmsh 2.2 mesh, in N, m and Pa. t is left as it is written."""
import re
from pathlib import Path
from xml.etree import ElementTree

LENGTH, STRESS = 1e-3, 1e6
EXPRESSIONS = {"youngs_modulus": STRESS, "strength": STRESS, "toughness": STRESS * LENGTH, "length": LENGTH,
               "thickness": LENGTH, "radius": LENGTH}
POINTS = ("point", "from", "to")


def scale_mesh(text: str) -> str:
    head, nodes, tail = re.split(r"(?<=\$Nodes\n)|(?=\$EndNodes)", text)
    count, *lines = nodes.splitlines()
    rows = [" ".join([number, *(repr(LENGTH * float(x)) for x in point)]) for number, *point in map(str.split, lines)]
    return head + "\n".join([count, *rows, tail])


def scale_attribute(tag: str, name: str, value: str) -> str:
    if name in POINTS:
        return " ".join(repr(LENGTH * float(x)) for x in value.split())
    if name == "where":
        return re.sub(r"\b[xy]\b", rf"(\g<0> / {LENGTH})", value)
    factor = STRESS if (tag, name) == ("Pressure", "value") else EXPRESSIONS.get(name)
    return f"{factor} * ({value})" if factor else value


def write_in_si_units(source: Path, target: Path) -> Path:
    tree = ElementTree.parse(source)
    for element in tree.iter():
        element.attrib = {name: scale_attribute(element.tag, name, value) for name, value in element.items()}
        if element.tag == "Mesh":
            target.with_suffix(".msh").write_text(scale_mesh((source.parent / element.attrib["file"]).read_text()))
            element.set("file", target.with_suffix(".msh").name)
    tree.write(target)
    return target
