<?xml version="1.0" encoding="UTF-8"?>
<!--
  The arm of an L-shaped concrete panel is pushed up. A crack starts at the inner corner, where there is no notch,
  and curves across the leg. The shape is that of Winkler's experiment (2001). Units are N, mm and MPa.

    fissura l_panel.xml
    fissura-plot l_panel_out.e

  The model is brittle, and stronger than real concrete at this length: expect the path, not the measured force.
-->
<Simulation>
  <Parameters>
    <!-- The phase-field length. The mesh has cells of 4 mm along the crack's path. -->
    <Parameter name="ell" value="10"/>
  </Parameters>

  <!-- Made by Gmsh from meshes/l_panel.geo, which names the base and the loaded point. -->
  <Mesh file="meshes/l_panel.msh">
    <Block name="breakable" where="x lt 400 and y gt 100"/>
  </Mesh>

  <Kernels>
    <Elastic youngs_modulus="25850" poissons_ratio="0.18" formulation="plane_stress"/>
    <!-- A point load and a clamped corner would crush the cells next to them, so Damage leaves those out. -->
    <Damage model="AT1" toughness="0.095" length="ell" block="breakable"/>
  </Kernels>

  <BCs>
    <Dirichlet variable="disp_x" boundary="base" value="0"/>
    <Dirichlet variable="disp_y" boundary="base" value="0"/>
    <Dirichlet name="push" variable="disp_y" boundary="load" value="t"/>
  </BCs>

  <!-- t is the loaded point's displacement. -->
  <Time end="0.6" steps="30"/>

  <!-- The force is for 1 mm of thickness. -->
  <Postprocessors>
    <Reaction name="force" boundary="load" component="y"/>
  </Postprocessors>
</Simulation>
