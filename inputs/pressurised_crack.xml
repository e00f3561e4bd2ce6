<?xml version="1.0" encoding="UTF-8"?>
<!--
  A fluid opens a straight crack in a large block. Sneddon's solution for plane strain gives the crack's volume as
  2 pi p a^2 (1 - nu^2) / E, which the computed one approaches as ell and h shrink.

    fissura pressurised_crack.xml
    fissura-plot pressurised_crack_out.e
    fissura pressurised_crack.xml ell=0.05

  The pressure stays below the critical one: a crack that is fed at a constant pressure never stops once it grows.
-->
<Simulation>
  <Parameters>
    <Parameter name="E" value="1"/>
    <Parameter name="nu" value="0.2"/>
    <Parameter name="Gc" value="1"/>
    <!-- Half the crack's length, and half the block's side. -->
    <Parameter name="a" value="1"/>
    <Parameter name="size" value="10 * a"/>
    <!-- The phase-field length, and the cell size round the crack. -->
    <Parameter name="ell" value="0.1 * a"/>
    <Parameter name="h" value="ell / 3"/>
    <Parameter name="critical_pressure" value="sqrt(Gc * E / ((1 - nu^2) * pi * a))"/>
  </Parameters>

  <Mesh>
    <Rectangle x="-size size" y="-size size" cells="8 8"/>
  </Mesh>
  <Adaptivity cells_per_length="ell / h"/>

  <Kernels>
    <Elastic youngs_modulus="E" poissons_ratio="nu" formulation="plane_strain"/>
    <Damage model="AT1" toughness="Gc" length="ell"/>
    <!-- It acts wherever there is a crack. t is the pressure over the critical one. -->
    <CrackPressure value="t * critical_pressure"/>
  </Kernels>

  <ICs>
    <Crack points="-a 0; a 0"/>
  </ICs>

  <BCs>
    <Dirichlet variable="disp_x" boundary="exterior" value="0"/>
    <Dirichlet variable="disp_y" boundary="exterior" value="0"/>
  </BCs>

  <Time end="0.5" steps="5"/>

  <Postprocessors>
    <CrackVolume name="volume"/>
    <!-- Just outside the band of damage: about half the opening. -->
    <PointValue name="lift" variable="disp_y" point="0 2*ell"/>
  </Postprocessors>
</Simulation>
