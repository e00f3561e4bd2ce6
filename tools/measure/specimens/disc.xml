<!-- The Brazilian test of a granite, between frictionless jaws. Units are N, mm and MPa. -->
<Simulation>
  <Mesh file="disc.msh"/>
  <Kernels>
    <Elastic youngs_modulus="50000" poissons_ratio="0.25" formulation="plane_stress" split="no_tension"/>
    <Damage model="cohesive" toughness="0.07" strength="12" length="1.2" mesh_correction="on"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="poles" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="top" value="-t"/>
  </BCs>
  <Time start="0.056" end="0.062" steps="40"/>
  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
  </Postprocessors>
</Simulation>
