<!-- Two materials, glued together in the middle. -->
<Simulation>
  <Mesh>
    <Rectangle x="-3 3" y="0 1" cells="60 10" band_x="-1 1" band_size="0.1"/>
    <Block name="a" where="x lt 0"/>
    <Block name="b" where="x gt 0"/>
    <Boundary name="middle" where="abs(x) lt 1e-6"/>
    <Boundary name="corner" point="-3 0"/>
  </Mesh>
  <Kernels>
    <Elastic block="a" youngs_modulus="3000" poissons_ratio="0" formulation="plane_stress"/>
    <Elastic block="b" youngs_modulus="30000" poissons_ratio="0" formulation="plane_stress"/>
    <Damage toughness="20" length="0.5"/>
    <Interface between="a b" toughness="2" strength="50"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="corner" value="0"/>
    <Dirichlet variable="disp_x" boundary="right" value="t * 50 * (3 / 3000 + 3 / 30000)"/>
  </BCs>
  <Time times="0.99 1 1.01 1.03 1.1 1.2 1.4 2 4"/>
  <Postprocessors>
    <Reaction name="stress" boundary="right" component="x"/>
  </Postprocessors>
</Simulation>
