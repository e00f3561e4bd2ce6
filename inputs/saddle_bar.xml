<?xml version="1.0" encoding="UTF-8"?>
<!-- A uniform bar whose ends are free to damage. Even damage is always in equilibrium, but it is a saddle point in a bar
     longer than pi sqrt(2/3) ell = 2.57 ell. Try L=2, and see docs/stability.md for a run that stays on the saddle. -->
<Simulation>
  <Parameters>
    <Parameter name="ell" value="1"/>
    <Parameter name="L" value="6 * ell"/>
    <Parameter name="critical_strain" value="sqrt(3 / (8 * ell))"/>
  </Parameters>
  <Mesh>
    <Rectangle x="0 L" y="0 ell/4" cells="60 2" element="quad4"/>
    <Boundary name="pin" point="0 0"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0" formulation="plane_stress"/>
    <Damage model="AT1" toughness="1" length="ell"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="pin" value="0"/>
    <Dirichlet name="pull" variable="disp_x" boundary="right" value="t * critical_strain * L"/>
  </BCs>
  <!-- Time is the strain over the critical strain. -->
  <Time start="0" end="1.5" steps="100"/>
  <Solver stability="enforce"/>
  <Postprocessors>
    <Reaction name="force" boundary="right" component="x"/>
  </Postprocessors>
  <Outputs stability_mode="on"/>
</Simulation>
