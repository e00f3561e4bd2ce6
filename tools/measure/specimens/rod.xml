<?xml version="1.0"?>
<!-- A plaster rod is twisted by t radians, in N, mm and MPa. Its mesh is from ../torsion_rod.geo. -->
<Simulation>
  <Mesh file="torsion_rod.msh"/>
  <Kernels>
    <Elastic youngs_modulus="5000" poissons_ratio="0.2" split="spectral"/>
    <Damage toughness="0.008" length="0.85" mesh_correction="on"/>
  </Kernels>
  <!-- Both ends are free along the axis, so that the grips do not bend the rod as its crack opens. -->
  <BCs>
    <Dirichlet variable="disp_x" boundary="held" value="0"/>
    <Dirichlet variable="disp_y" boundary="held" value="0"/>
    <Dirichlet variable="disp_x" boundary="turned" value="-t*y"/>
    <Dirichlet variable="disp_y" boundary="turned" value="t*x"/>
    <Dirichlet variable="damage" boundary="held turned" value="0"/>
  </BCs>
  <Time control="crack"/>
  <Postprocessors>
    <Moment name="torque" boundary="turned" point="0 0 0"/>
  </Postprocessors>
</Simulation>
