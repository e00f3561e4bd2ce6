<!-- A beam on two lines, pressed by a third. Its corner only stops a rigid motion. -->
<Simulation>
  <Mesh>
    <Box x="0 4" y="0 1" z="0 1" cells="24 6 6"/>
    <Boundary name="load" box="2 1 0 2 1 1"/>
    <Boundary name="supports" where="y == 0 and abs(x - 2) == 1.5"/>
    <Boundary name="corner" point="0 0 0"/>
    <Boundary name="other_corner" point="4 0 0"/>
    <Block name="middle" where="abs(x - 2) lt 1.2 and y lt 0.7"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.2" split="no_tension"/>
    <Damage toughness="1" length="0.1"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="corner" value="0"/>
    <Dirichlet variable="disp_z" boundary="corner other_corner" value="0"/>
    <Dirichlet variable="disp_y" boundary="supports" value="0"/>
    <Dirichlet variable="disp_y" boundary="load" value="-t"/>
  </BCs>
  <Outputs silence="coarse_crack"/>
</Simulation>
