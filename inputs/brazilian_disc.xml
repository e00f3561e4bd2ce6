<?xml version="1.0" encoding="UTF-8"?>
<!--
  A disc of granite is squeezed between two platens, and splits along the loaded diameter. Units are N, mm and MPa.

    fissura brazilian_disc.xml
    fissura-plot brazilian_disc_out.e

  ASTM D3967 has strength = 2 P / (pi t D). Here t = 27 and D = 54, so 10 MPa is reached at P = 22.9 kN.
-->
<Simulation>
  <!-- Made by Gmsh from meshes/brazilian_disc.geo. -->
  <Mesh file="meshes/brazilian_disc.msh">
    <Block name="breakable" where="abs(y) lt 25"/>
  </Mesh>
  <Adaptivity/>

  <Kernels>
    <!-- The compression at the centre is three times the tension. With this split only the tension does damage. -->
    <Elastic youngs_modulus="50000" poissons_ratio="0.25" formulation="plane_stress" thickness="27" split="no_tension"/>
    <!-- A platen touches only a node or two, and would start a crack there too soon, so Damage leaves those out. -->
    <Damage toughness="0.008" strength="10" block="breakable"/>
  </Kernels>

  <!-- Nothing else holds the disc. -->
  <BCs>
    <Contact name="lower" boundary="bottom" shape="plane" point="0 -27" normal="0 1"/>
    <Contact name="upper" boundary="top" shape="plane" point="0 27" normal="0 -1" y="-t"/>
  </BCs>

  <!-- t is the upper platen's travel. -->
  <Time until="failure"/>

  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
    <PointValue name="stress" variable="stress_xx" point="0 0"/>
    <Opening name="widening" from="-10 0" to="10 0"/>
  </Postprocessors>
</Simulation>
