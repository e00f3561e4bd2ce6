<?xml version="1.0" encoding="UTF-8"?>
<!-- A beam, clamped at the left, carries its weight and has its right end pushed down. Near the clamp its top is
     stretched and its underside squeezed, which each split treats differently. -->
<Simulation>
  <Mesh>
    <Rectangle x="1 3" y="0 1" cells="16 8" irregularity="0.5"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="10" poissons_ratio="0.25" formulation="plane_strain"/>
    <Damage model="AT1" toughness="1" length="0.3"/>
    <BodyForce y="-t / 2"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="right" value="-3 * t"/>
  </BCs>
  <Time start="0.4" end="0.6" steps="2"/>
  <Solver tolerance="1e-10"/>
  <Postprocessors>
    <Reaction name="support" boundary="left right" component="y"/>
  </Postprocessors>
  <Outputs interval="2"/>
</Simulation>
