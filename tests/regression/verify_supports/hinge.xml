<Simulation>
  <Mesh>
    <Box cells="2 2 2"/>
    <Boundary name="hinge" where="abs(2 * x - y) + z lt 1e-9"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="hinge" value="0"/>
    <Dirichlet variable="disp_y" boundary="hinge" value="0"/>
    <Dirichlet variable="disp_z" boundary="hinge" value="0"/>
    <Force boundary="right" z="1"/>
  </BCs>
</Simulation>
