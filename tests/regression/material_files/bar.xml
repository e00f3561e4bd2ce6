<Simulation>
  <Mesh>
    <Rectangle x="0 4" y="0 1" cells="8 1" element="quad4"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="5" poissons_ratio="0" formulation="plane_stress"/>
    <Damage model="cohesive" toughness="60" strength="9" length="2"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_x" boundary="right" value="0.01"/>
  </BCs>
  <Postprocessors>
    <Reaction name="force" boundary="right" component="x"/>
  </Postprocessors>
</Simulation>
