<?xml version="1.0" encoding="UTF-8"?>
<!--
  A bar of alumina lies on two rollers, and a third bends it until it snaps. Units are N, mm and MPa.

    fissura three_point_bending.xml
    fissura-plot three_point_bending_out.e

  ASTM C1161 has strength = 3 P L / (2 b d^2). Here L = 40, b = 4 and d = 3, so 350 MPa is reached at P = 210 N.
  The bar carries somewhat more, since only its outermost layer has that stress.
-->
<Simulation>
  <!-- Made by Gmsh from meshes/three_point_bending.geo. -->
  <Mesh file="meshes/three_point_bending.msh"/>
  <Adaptivity/>

  <Kernels>
    <!-- With this split only tension does damage, so the rollers do not crush the bar. -->
    <Elastic youngs_modulus="370000" poissons_ratio="0.22" formulation="plane_stress" thickness="4" split="no_tension"/>
    <Damage toughness="0.1" strength="350"/>
  </Kernels>

  <!-- Nothing else holds the bar. -->
  <BCs>
    <Contact name="left" boundary="bottom" shape="cylinder" radius="2.25" point="-20 -2.25"/>
    <Contact name="right" boundary="bottom" shape="cylinder" radius="2.25" point="20 -2.25"/>
    <Contact name="middle" boundary="top" shape="cylinder" radius="2.25" point="0 5.25" y="-t"/>
  </BCs>

  <!-- t is the middle roller's travel. -->
  <Time until="failure"/>

  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
    <PointValue name="stress" variable="stress_xx" point="0 0"/>
  </Postprocessors>
</Simulation>
