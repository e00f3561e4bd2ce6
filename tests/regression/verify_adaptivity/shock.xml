<Simulation>
  <Parameters>
    <Parameter name="ell" value="0.01171875"/>
  </Parameters>
  <Mesh file="shock.msh">
    <Boundary name="bottom" box="0 0 1 0"/>
    <Boundary name="top" box="0 1 1 1"/>
    <Boundary name="left" box="0 0 0 1"/>
    <Boundary name="right" box="1 0 1 1"/>
  </Mesh>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage toughness="1" length="ell" mesh_correction="off"/>
    <ThermalStrain expansion="1" temperature="-4*sqrt(3/8/ell)*erfc(y/t)"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left right" value="0"/>
    <Dirichlet variable="disp_y" boundary="top" value="0"/>
  </BCs>
  <Time start="0.1*ell" end="3*ell" steps="29"/>
</Simulation>
