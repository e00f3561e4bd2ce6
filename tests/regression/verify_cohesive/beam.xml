<!-- A deep beam, bent past its peak and then back until its crack has closed. -->
<Simulation>
  <Mesh>
    <Rectangle x="-40 40" y="0 30" cells="12 15" band_x="-12 12" band_size="1.5" irregularity="0.5"/>
    <Block name="a" where="x lt 8"/>
    <Block name="b" where="x gt 8"/>
    <Boundary name="corner" point="-40 0"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_strain" split="no_tension"/>
    <Damage model="cohesive" softening="exponential" toughness="0.05" strength="3 + 0.002 * x^2" length="4"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="corner" value="0"/>
    <Dirichlet variable="disp_x" boundary="right" value="0.008 * min(t, 12 - 2 * t) * (1 - y / 20)"/>
  </BCs>
  <Time start="1" end="7" steps="6"/>
  <Solver tolerance="1e-8"/>
  <Postprocessors>
    <Reaction name="force" boundary="right" component="x"/>
  </Postprocessors>
</Simulation>
