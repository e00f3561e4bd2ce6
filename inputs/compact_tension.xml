<?xml version="1.0" encoding="UTF-8"?>
<!--
  A compact-tension specimen of PMMA is pulled open by two pins. Units are N, mm and MPa.

    fissura compact_tension.xml
    fissura-plot compact_tension_out.e

  ASTM E399 has K = P f / (B sqrt(W)), and with a = crack length / W,
    f = (2 + a) (0.886 + 4.64 a - 13.32 a^2 + 14.72 a^3 - 5.6 a^4) / (1 - a)^1.5.
  Here W = 50, B = 25 and a = 0.5, so f = 9.66, and the crack should start at P = 579 N.
-->
<Simulation>
  <Parameters>
    <Parameter name="E" value="3000"/>
    <Parameter name="nu" value="0.35"/>
    <!-- 1 MPa sqrt(m) -->
    <Parameter name="KIc" value="sqrt(1000)"/>
    <!-- The phase-field length. -->
    <Parameter name="ell" value="1"/>
  </Parameters>

  <!-- Made by Gmsh from meshes/compact_tension.geo, which names the holes. -->
  <Mesh file="meshes/compact_tension.msh"/>
  <Adaptivity/>

  <Kernels>
    <Elastic youngs_modulus="E" poissons_ratio="nu" formulation="plane_strain" thickness="25"/>
    <Damage toughness="KIc^2 * (1 - nu^2) / E" length="ell"/>
  </Kernels>

  <!-- The notch's tip is as sharp as the standard's fatigue crack. -->
  <ICs>
    <Notches/>
  </ICs>

  <!-- The pins let the arms turn. Holes that were clamped would double the load. -->
  <BCs>
    <Pin boundary="lower_hole"/>
    <Pin boundary="upper_hole" y="t"/>
  </BCs>

  <!-- t is the upper pin's travel. -->
  <Time until="failure"/>

  <Postprocessors>
    <Reaction name="force" boundary="upper_hole" component="y"/>
    <Opening name="mouth_opening" from="-12.5 -1" to="-12.5 1"/>
  </Postprocessors>
</Simulation>
