<?xml version="1.0" encoding="UTF-8"?>
<!--
  A square plate, notched from its left edge to its centre, is pulled until a crack runs straight across. This is the
  single-edge-notched tension test of Miehe, Hofacker and Welschinger (2010). Units are kN and mm.

    fissura notched_tension.xml
    fissura-plot notched_tension_out.e

  The notch here is a band of broken material, so any mesh will do. notched_shear.xml has a slit in its mesh instead.
-->
<Simulation>
  <Parameters>
    <!-- The phase-field length, and the cell size along the crack. -->
    <Parameter name="ell" value="0.015"/>
    <Parameter name="h" value="ell / 3"/>
  </Parameters>

  <Mesh>
    <Rectangle x="-0.5 0.5" y="-0.5 0.5" cells="8 8"/>
  </Mesh>
  <Adaptivity cells_per_length="ell / h"/>

  <Kernels>
    <Elastic youngs_modulus="210" poissons_ratio="0.3" formulation="plane_strain"/>
    <!-- With AT2 a little damage appears from the first load on, so the force curve bends before its peak. -->
    <Damage model="AT2" toughness="2.7e-3" length="ell"/>
  </Kernels>

  <ICs>
    <Crack points="-0.5 0; 0 0"/>
  </ICs>

  <BCs>
    <Dirichlet variable="disp_x" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet name="pull" variable="disp_y" boundary="top" value="t"/>
  </BCs>

  <!-- t is the top's displacement. -->
  <Time until="failure"/>

  <!-- The force is for a unit thickness. -->
  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
  </Postprocessors>
</Simulation>
