<Simulation>
  <Mesh>
    <Rectangle x="0 400" y="0 100" cells="8 2"/>
    <Block name="a" where="x lt 100"/>
    <Block name="b" where="abs(x - 150) lt 50"/>
    <Block name="c" where="abs(x - 250) lt 50"/>
    <Block name="d" where="x gt 300"/>
  </Mesh>
  <Kernels>
    <Elastic block="a c" youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_strain"/>
    <Elastic name="elastic_b" block="b" youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_strain"/>
    <Elastic block="d" youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_strain" split="star_convex"/>
    <Damage name="a" block="a" model="cohesive" toughness="0.1" strength="3"/>
    <Damage name="b" block="b" toughness="0.1" strength="3"/>
    <Damage name="c" block="c" toughness="0.1" strength="3" compressive_strength="30"/>
    <Damage name="d" block="d" toughness="0.1" strength="3" compressive_strength="30"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="left" value="0"/>
  </BCs>
</Simulation>
