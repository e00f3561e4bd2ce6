<?xml version="1.0" encoding="UTF-8"?>
<!--
  A thin plate of alumina at 600 degrees Celsius meets water on one edge. Fissura computes the temperature, and the
  cracks that it causes. Units are SI; the material values are typical ones.

    fissura quenched_ceramic.xml
    fissura-plot quenched_ceramic_out.e
    fissura quenched_ceramic.xml hot=300     a milder quench gives fewer cracks
-->
<Simulation>
  <Parameters>
    <!-- The temperatures of the plate and of the water. Only their difference matters. -->
    <Parameter name="hot" value="600"/>
    <Parameter name="cold" value="20"/>
    <!-- The modelled piece, in m. -->
    <Parameter name="width" value="8e-3"/>
    <Parameter name="height" value="3e-3"/>
    <!-- The cell size where cracks run: half the phase-field length that the strength implies. -->
    <Parameter name="h" value="46e-6"/>
  </Parameters>

  <Mesh>
    <Rectangle x="0 width" y="0 height" cells="width/(8*h) height/(8*h)" irregularity="0.5"/>
  </Mesh>
  <Adaptivity cells_per_length="93e-6 / h"/>

  <Kernels>
    <Elastic youngs_modulus="370e9" poissons_ratio="0.22" formulation="plane_stress"/>
    <!-- A measured strength can stand in for the length: here 3 Gc E / (8 strength^2) is 93 micrometres. -->
    <Damage model="AT1" toughness="42" strength="250e6"/>
    <!-- The heat capacity is the density times the specific heat. -->
    <HeatConduction conductivity="31" heat_capacity="3980 * 880"/>
    <!-- With no temperature of its own, it takes the computed one. -->
    <ThermalStrain expansion="8e-6" reference_temperature="hot"/>
  </Kernels>

  <ICs>
    <Field variable="temperature" value="hot"/>
  </ICs>

  <BCs>
    <!-- The water. The other edges are insulated. -->
    <Convection boundary="bottom" coefficient="1e5" ambient_temperature="cold"/>
    <!-- Rollers on three sides: the piece is part of a long plate. -->
    <Dirichlet variable="disp_x" boundary="left right" value="0"/>
    <Dirichlet variable="disp_y" boundary="top" value="0"/>
  </BCs>

  <!-- In seconds. The cold's depth grows as the square root of time, so the steps grow too. -->
  <Time times="0 0.0005 0.001 0.0015 0.002 0.003 0.0045 0.006 0.008 0.011 0.015 0.02"/>

  <Postprocessors>
    <PointValue name="edge_temperature" variable="temperature" point="width/2 0"/>
    <CrackLength name="crack_length"/>
  </Postprocessors>
</Simulation>
