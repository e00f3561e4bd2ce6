<!-- The strength is 1, so by Kirsch damage starts at t = 1/3. -->
<Simulation>
  <Mesh file="hole.msh"/>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage toughness="8 / 3 * 0.01" length="0.01" mesh_correction="off"/>
  </Kernels>
  <BCs>
    <Traction boundary="top" y="t"/>
    <Traction boundary="bottom" y="-t"/>
  </BCs>
  <Time start="0.3" end="0.35" steps="25"/>
</Simulation>
