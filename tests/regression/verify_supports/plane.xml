<Simulation>
  <Mesh>
    <Rectangle cells="4 4"/>
    <Boundary name="pin" point="0.5 0.5"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_strain"/>
  </Kernels>
  <BCs>
    <Dirichlet name="first" variable="disp_x" boundary="pin" value="0"/>
    <Dirichlet name="second" variable="disp_y" boundary="pin" value="0"/>
    <Force boundary="right" y="1"/>
  </BCs>
</Simulation>
