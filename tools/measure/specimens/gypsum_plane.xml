<?xml version="1.0"?>
<!-- The beam of gypsum.xml in plane strain, where short lengths are cheap. -->
<Simulation>
  <Mesh file="gypsum_plane.msh">
    <Boundary name="top" where="y gt 25.39"/>
    <Boundary name="bottom" where="y lt 0.01"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="600" poissons_ratio="0.2" formulation="plane_strain" thickness="12.7" split="no_tension"/>
    <Damage model="cohesive" toughness="0.13" strength="4.05" length="2"/>
  </Kernels>
  <BCs>
    <Contact boundary="bottom" shape="cylinder" radius="2.5" point="-30.48 -2.5"/>
    <Contact boundary="bottom" shape="cylinder" radius="2.5" point="30.48 -2.5"/>
    <Contact boundary="top" shape="cylinder" radius="2.5" point="0 27.9" y="-t"/>
  </BCs>
  <Adaptivity cells_per_length="5"/>
  <Time until="failure"/>
  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
  </Postprocessors>
</Simulation>
