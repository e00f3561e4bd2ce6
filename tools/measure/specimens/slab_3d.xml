<!-- A crack that grows steadily. Its J integral is the toughness that the mesh gives it. -->
<Simulation>
  <Mesh file="slab.msh"/>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.2"/>
    <Damage toughness="1" length="0.1"/>
  </Kernels>
  <ICs>
    <Crack points="0 0 -1; 0.25 0 -1; 0.25 0 1; 0 0 1"/>
  </ICs>
  <BCs>
    <Surfing boundary="rim" K="1.05" velocity="1" tip="0.25 0"/>
    <Dirichlet variable="disp_z" boundary="faces" value="0"/>
  </BCs>
  <Time end="1.2" steps="20"/>
  <Postprocessors>
    <JIntegral name="J" boundary="rim"/>
  </Postprocessors>
  <Outputs interval="1000"/>
</Simulation>
