"""A small cracked block under each kind of load, in 2D and 3D."""
from pathlib import Path

GAP = 0.5  # over twenty times the travel that breaks the block
MODELS = {"AT1": 'length="0.15"', "AT2": 'model="AT2" length="0.15"',
          "cohesive": 'model="cohesive" strength="1.2" length="0.15"'}
HELD = '<Dirichlet variable="disp_x" boundary="left" value="0"/>'
MIRRORED = (HELD + '<Dirichlet variable="disp_y" boundary="bottom" value="0"/>'
            '@<Dirichlet variable="disp_z" boundary="back front" value="0"/>@')
ENDS = '<Dirichlet variable="disp_y" boundary="left right" value="0"/>'
PULL = '<Reaction name="force" boundary="left" component="x"/>'
PUSH = '<Reaction name="force" boundary="top" component="y"/>'


def roller(height):
    return (f'{ENDS}<Contact boundary="top" shape="cylinder" radius="3" point="0 {3 + height}@ 0@"@ axis="0 0 1"@ '
            'y="-t"/>')


# Each has its kernel, its conditions and what measures it. What stands between two @ is for 3D alone.
LOADS = {
    "displacement": ("", HELD + '<Dirichlet variable="disp_x" boundary="right" value="t"/>', PULL),
    "force": ("", HELD + '<Force boundary="right" x="t"/>', PULL),
    "temperature": ('<ThermalStrain expansion="1e-3" temperature="-t"/>', HELD + HELD.replace("left", "right"), ""),
    "pressure": ('<CrackPressure value="t"/>', MIRRORED, ""),
    "gap": ("", roller(1 + GAP), PUSH),
    "preload": ("", roller(0.995), PUSH),
}


def write(load, model="AT1", dimension=2, adaptive=False):
    """Gives the file's name. The strains are small, as contacts need them to be."""
    kernel, conditions, gauge = LOADS[load]
    cells = "8 4" if adaptive else {2: "45 22", 3: "27 13"}[dimension]
    solid = dimension == 3
    split = "none" if gauge != PUSH else "volumetric_deviatoric" if solid else "no_tension"
    text = f"""<Simulation>
      <Mesh>
        <{"Box" if solid else "Rectangle"} x="-1 1" y="0 1"@ z="0 0.15"@ cells="{cells}@ 1@"/>
        <Block name="weak" where="abs(x) lt 0.75"/>
      </Mesh>
      {"<Adaptivity/>" if adaptive else ""}
      <Kernels>
        <Elastic youngs_modulus="100" poissons_ratio="0.2" {"" if solid else 'formulation="plane_stress"'}
                 split="{split}"/>
        <Damage block="weak" toughness="0.01" mesh_correction="on" {MODELS[model]}/>
        {kernel}
      </Kernels>
      <ICs><Crack points="{"0.01 -1 -1; 0.01 0.3 -1; 0.01 0.3 1; 0.01 -1 1" if solid else "0.01 0; 0.01 0.3"}"/></ICs>
      <BCs>{conditions}</BCs>
      <Postprocessors>{gauge}</Postprocessors>
    </Simulation>"""
    name = f"{load}_{model}_{dimension}d{'_adaptive' * adaptive}.xml"
    Path(name).write_text("".join(text.split("@")[::1 if solid else 2]))
    return name
