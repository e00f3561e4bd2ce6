<?xml version="1.0" encoding="UTF-8"?>
<!--
  The bar of traction.xml in three dimensions. It breaks at the same strain, and the crack dissipates a little over
  the toughness times the cross-section.

    fissura traction_3d.xml
    fissura-plot traction_3d_out.e
    fissura traction_3d.xml Mesh/Box/element=hex8     any attribute can be changed by its path
    mpirun -n 2 fissura traction_3d.xml h=0.02
-->
<Simulation>
  <Parameters>
    <Parameter name="E" value="1"/>
    <Parameter name="Gc" value="1"/>
    <Parameter name="L" value="1"/>
    <!-- The side of the square cross-section. -->
    <Parameter name="H" value="0.2 * L"/>
    <!-- The phase-field length, and the cell size. -->
    <Parameter name="ell" value="0.1 * L"/>
    <Parameter name="h" value="ell / 3"/>
    <!-- Where the AT1 model reaches its strength. -->
    <Parameter name="critical_strain" value="sqrt(3 * Gc / (8 * E * ell))"/>
  </Parameters>

  <Mesh>
    <Box x="0 L" y="0 H" z="0 H" cells="L/h H/h H/h" irregularity="0.5"/>
    <!-- Two corners of the left end: enough to stop rigid motion, while the bar can still contract freely. -->
    <Boundary name="pin" point="0 0 0"/>
    <Boundary name="guide" point="0 H 0"/>
  </Mesh>

  <Kernels>
    <Elastic youngs_modulus="E" poissons_ratio="0.3"/>
    <Damage model="AT1" toughness="Gc" length="ell"/>
  </Kernels>

  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="pin" value="0"/>
    <Dirichlet variable="disp_z" boundary="pin guide" value="0"/>
    <!-- t is the strain over the critical strain. -->
    <Dirichlet name="pull" variable="disp_x" boundary="right" value="t * critical_strain * L"/>
    <!-- A crack on a boundary costs half as much as one inside, so the grips are kept sound. -->
    <Dirichlet variable="damage" boundary="left right" value="0"/>
  </BCs>

  <!-- Steps this short show the peak to 2%. Time/until=failure finds it with fewer. -->
  <Time end="1.5" steps="100"/>

  <Postprocessors>
    <Reaction name="force" boundary="right" component="x"/>
  </Postprocessors>
</Simulation>
