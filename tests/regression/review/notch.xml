<Simulation>
  <Mesh file="notch.msh">
    <Boundary name="bottom" where="y lt -1.499"/>
    <Boundary name="top" where="y gt 1.499"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0" formulation="plane_strain"/>
    <Damage toughness="1" length="0.25"/>
  </Kernels>
  <BCs>
    <Dirichlet name="sideways" variable="disp_x" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_x" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="top" value="t"/>
  </BCs>
  <Time end="1" steps="1"/>
  <Outputs silence="coarse_crack"/>
</Simulation>
