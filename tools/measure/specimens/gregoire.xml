<!-- Three-point bending, after Grégoire, Rojas-Solano and Pijaudier-Cabot (2013). Units are N, mm and MPa. -->
<Simulation>
  <Mesh file="beam.msh">
    <Block name="middle" where="abs(x) lt 50"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="37000" poissons_ratio="0.21" formulation="plane_stress" thickness="50" split="no_tension"/>
    <Damage block="middle" model="cohesive" toughness="0.045" strength="3.9" length="1.5"
            mesh_correction="on"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_y" boundary="left right" value="0"/>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="load" value="-t"/>
  </BCs>
  <Time end="0.1" steps="40"/>
  <Postprocessors>
    <Reaction name="force" boundary="load" component="y"/>
  </Postprocessors>
  <Outputs interval="1000"/>
</Simulation>
