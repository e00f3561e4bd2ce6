<Simulation>
  <Parameters>
    <Parameter name="ell" value="0.01171875"/>
  </Parameters>
  <Mesh file="corner.msh">
    <Boundary name="bottom" box="0 0 1 0"/>
    <Boundary name="top" box="0 1 1 1"/>
    <Boundary name="left" box="0 0 0 1"/>
    <Boundary name="right" box="1 0 1 1"/>
  </Mesh>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage toughness="1" length="ell" mesh_correction="off"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="right" value="t"/>
    <Dirichlet variable="damage" boundary="bottom right" value="0"/>
  </BCs>
  <Time start="6" end="14" steps="40"/>
  <Postprocessors>
    <Reaction name="force" boundary="right" component="y"/>
  </Postprocessors>
</Simulation>
