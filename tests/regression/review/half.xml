<!-- Half of a plate with an edge crack, which lies on the plane of symmetry. -->
<Simulation>
  <Mesh>
    <Rectangle cells="20 20"/>
    <Boundary name="ligament" box="0.5 0 1 0"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0" formulation="plane_strain"/>
    <Damage toughness="1" length="0.1"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_y" boundary="ligament" value="0"/>
    <Dirichlet variable="disp_x" boundary="top" value="0"/>
    <Dirichlet name="pull" variable="disp_y" boundary="top" value="t"/>
  </BCs>
</Simulation>
