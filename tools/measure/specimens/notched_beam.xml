<!-- A concrete beam of span 800 mm and depth 100 mm, notched halfway. The force is for 1 mm of thickness. -->
<Simulation>
  <Mesh file="beam.msh">
    <Block name="middle" where="abs(x) lt 200"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_strain" split="no_tension"/>
    <Damage block="middle" model="cohesive" toughness="0.1" strength="3" length="5" mesh_correction="on"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_y" boundary="left right" value="0"/>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="load" value="-t"/>
  </BCs>
  <Time end="0.3" steps="20"/>
  <Postprocessors>
    <Reaction name="force" boundary="load" component="y"/>
  </Postprocessors>
  <Outputs interval="1000"/>
</Simulation>
