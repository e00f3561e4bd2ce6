<Simulation>
  <Mesh>
    <Rectangle x="0 2" y="-0.01 0.01" cells="100 2" element="quad4"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1000" poissons_ratio="0" formulation="plane_stress"/>
    <Spin density="3" speed="5 * t"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="left" value="0"/>
  </BCs>
  <Postprocessors>
    <Reaction name="force" boundary="left" component="x"/>
    <Integral name="integral" variable="disp_x"/>
  </Postprocessors>
</Simulation>
