<?xml version="1.0"?>
<!-- A printed gypsum beam on three rods, in N, mm and MPa. Its mesh is a coarse one of ../gypsum_beam.geo. -->
<Simulation>
  <Mesh file="gypsum_beam.msh">
    <Boundary name="top" where="y gt 25.39"/>
    <Boundary name="bottom" where="y lt 0.01"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="600" poissons_ratio="0.2" split="no_tension"/>
    <Damage model="cohesive" toughness="0.13" strength="4.05" length="2"/>
  </Kernels>
  <BCs>
    <Contact boundary="bottom" shape="cylinder" radius="2.5" axis="0 0 1" point="-30.48 -2.5 0"/>
    <Contact boundary="bottom" shape="cylinder" radius="2.5" axis="0 0 1" point="30.48 -2.5 0"/>
    <Contact boundary="top" shape="cylinder" radius="2.5" axis="0 0 1" point="0 27.9 0" y="-t"/>
  </BCs>
  <Adaptivity/>
  <Time until="failure"/>
  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
  </Postprocessors>
</Simulation>
