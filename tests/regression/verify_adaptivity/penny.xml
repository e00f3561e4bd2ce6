<!-- A quarter of a block with a penny crack of radius 1, pulled by a stress t. -->
<Simulation>
  <Parameters>
    <Parameter name="ell" value="0.1"/>
  </Parameters>
  <Mesh>
    <Box x="0 6" y="0 6" z="-6 6" cells="3 3 7"/>
  </Mesh>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3"/>
    <Damage toughness="1" length="ell"/>
  </Kernels>
  <ICs>
    <Crack center="0 0 0" normal="0 0 1" radius="1"/>
  </ICs>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Traction boundary="front" z="t"/>
    <Traction boundary="back" z="-t"/>
  </BCs>
  <Time until="first_crack" control="crack"/>
</Simulation>
