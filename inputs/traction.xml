<?xml version="1.0" encoding="UTF-8"?>
<!--
  A bar is pulled until it breaks. It stays sound up to the critical strain; then one crack cuts it at once, the
  force falls to zero, and the dissipated energy is a little over the toughness times the height.

    fissura traction.xml
    fissura-plot traction_out.e
    fissura traction.xml ell=0.05     a shorter length gives a stronger bar, for the same toughness

  Any consistent units will do.
-->
<Simulation>
  <Parameters>
    <Parameter name="E" value="1"/>
    <Parameter name="Gc" value="1"/>
    <Parameter name="L" value="1"/>
    <Parameter name="H" value="0.3 * L"/>
    <!-- The phase-field length, and the cell size. -->
    <Parameter name="ell" value="0.1 * L"/>
    <Parameter name="h" value="ell / 5"/>
    <!-- Where the AT1 model reaches its strength. -->
    <Parameter name="critical_strain" value="sqrt(3 * Gc / (8 * E * ell))"/>
  </Parameters>

  <Mesh>
    <Rectangle x="0 L" y="0 H" cells="L/h H/h" irregularity="0.5"/>
    <!-- Names the node nearest to a point. -->
    <Boundary name="pin" point="0 0"/>
  </Mesh>

  <Kernels>
    <Elastic youngs_modulus="E" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage model="AT1" toughness="Gc" length="ell"/>
  </Kernels>

  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="pin" value="0"/>
    <!-- Nothing depends on rates, so t only measures the load: here the strain over the critical strain. -->
    <Dirichlet name="pull" variable="disp_x" boundary="right" value="t * critical_strain * L"/>
    <!-- A crack on a boundary costs half as much as one inside, so the grips are kept sound. -->
    <Dirichlet variable="damage" boundary="left right" value="0"/>
  </BCs>

  <!-- Steps this short show the peak to 2%. Time/until=failure finds it with fewer. -->
  <Time end="1.5" steps="100"/>

  <!-- Each adds a column to traction_out.csv. -->
  <Postprocessors>
    <Reaction name="force" boundary="right" component="x"/>
  </Postprocessors>
</Simulation>
