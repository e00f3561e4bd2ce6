<?xml version="1.0" encoding="UTF-8"?>
<!--
  The arm of an L-shaped concrete panel is pushed up. A crack starts at the inner corner, where there is no notch,
  and curves across the leg. This is Winkler's experiment (2001), whose panel was 100 mm thick and carried 7.22 kN.
  Units are N, mm and MPa.

    fissura l_panel.xml
    fissura-plot l_panel_out.e
    fissura l_panel.xml Time/until=end Time/end=0.8 Time/steps=80     follows the crack across the leg
-->
<Simulation>
  <Parameters>
    <!-- The width of the crack, which hardly changes the force. -->
    <Parameter name="ell" value="10"/>
  </Parameters>

  <!-- Made by Gmsh from meshes/l_panel.geo, which names the base and the loaded point. -->
  <Mesh file="meshes/l_panel.msh">
    <Block name="breakable" where="x lt 400 and y gt 100"/>
  </Mesh>
  <Adaptivity/>

  <Kernels>
    <!-- With no_tension, only the greatest principal stress cracks the concrete. -->
    <Elastic youngs_modulus="25850" poissons_ratio="0.18" formulation="plane_stress" thickness="100" split="no_tension"/>
    <!-- The stress is unbounded at a point load and at a clamped corner, so Damage leaves those out. -->
    <Damage model="cohesive" softening="exponential" toughness="0.089" strength="2.65" length="ell" block="breakable"/>
  </Kernels>

  <BCs>
    <Dirichlet variable="disp_x" boundary="base" value="0"/>
    <Dirichlet variable="disp_y" boundary="base" value="0"/>
    <Dirichlet name="push" variable="disp_y" boundary="load" value="t"/>
  </BCs>

  <!-- t is the loaded point's displacement. -->
  <Time until="failure"/>

  <Postprocessors>
    <Reaction name="force" boundary="load" component="y"/>
  </Postprocessors>
</Simulation>
