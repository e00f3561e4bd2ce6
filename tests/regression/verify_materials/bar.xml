<!-- A breakable gauge between two unbreakable grips, whose stiffness varies along the bar.
     It is far shorter than a crack is wide, so that it damages evenly. -->
<Simulation>
  <Mesh>
    <Rectangle x="0 3" y="0 0.1" cells="30 1" element="quad4"/>
    <Block name="gauge" where="abs(x - 1.5) lt 0.5"/>
    <Block name="grips" where="abs(x - 1.5) gt 0.5"/>
  </Mesh>
  <Kernels>
    <Elastic name="gauge" block="gauge" youngs_modulus="10" poissons_ratio="0" formulation="plane_stress"/>
    <Elastic name="grips" block="grips" youngs_modulus="100 * (1 + x)" poissons_ratio="0" formulation="plane_stress"/>
    <Damage block="gauge" toughness="2" strength="1"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_x" boundary="right" value="t"/>
  </BCs>
  <Time start="0.001" end="0.25" steps="498"/>
  <Postprocessors>
    <Reaction name="force" boundary="right" component="x"/>
  </Postprocessors>
  <Outputs interval="1000" silence="length_too_large thin_block"/>
</Simulation>
