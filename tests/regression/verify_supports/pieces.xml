<Simulation>
  <Mesh file="pieces.msh">
    <Boundary name="wall" where="x lt 0.5"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_strain"/>
    <BodyForce x="1"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="wall" value="0"/>
    <Dirichlet variable="disp_y" boundary="wall" value="0"/>
  </BCs>
</Simulation>
