<?xml version="1.0" encoding="UTF-8"?>
<!-- inputs/notched_shear.xml on a fixed mesh and without <Notches>, so that every release runs the same problem. -->
<Simulation>
  <Parameters>
    <!-- The phase-field length. The mesh has cells of half this size along the crack's path. -->
    <Parameter name="ell" value="0.015"/>
  </Parameters>

  <!-- Made by Gmsh from notched_plate.geo. Its physical groups give the boundaries their names. -->
  <Mesh file="notched_plate.msh"/>

  <Kernels>
    <!-- Shear squeezes the plate above the notch as much as it stretches it below. The split lets only stretching
         cause damage; without it a second crack would grow through the squeezed part. -->
    <Elastic youngs_modulus="210" poissons_ratio="0.3" formulation="plane_strain" split="spectral"/>
    <Damage model="AT2" toughness="2.7e-3" length="ell"/>
  </Kernels>

  <BCs>
    <Dirichlet variable="disp_x" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom top left right" value="0"/>
    <Dirichlet name="shear" variable="disp_x" boundary="top" value="t"/>
  </BCs>

  <!-- t is the top's displacement. -->
  <Time>
    <Segment name="approach" end="0.008" steps="4"/>
    <Segment name="growth" end="0.0135" steps="22"/>
  </Time>

  <!-- The force is for a unit thickness. -->
  <Postprocessors>
    <Reaction name="force" boundary="top" component="x"/>
  </Postprocessors>
</Simulation>
