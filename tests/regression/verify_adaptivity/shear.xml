<Simulation>
  <Parameters>
    <Parameter name="ell" value="0.01171875"/>
  </Parameters>
  <Mesh file="slit.msh">
    <Boundary name="bottom" box="0 0 1 0"/>
    <Boundary name="top" box="0 1 1 1"/>
    <Boundary name="left" box="0 0 0 1"/>
    <Boundary name="right" box="1 0 1 1"/>
  </Mesh>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="210" poissons_ratio="0.3" formulation="plane_strain" split="spectral"/>
    <Damage model="AT2" toughness="2.7e-3" length="ell" mesh_correction="off"/>
  </Kernels>
  <ICs>
    <Notches/>
  </ICs>
  <BCs>
    <Dirichlet variable="disp_x" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom top left right" value="0"/>
    <Dirichlet variable="disp_x" boundary="top" value="t"/>
  </BCs>
  <Time start="0.007" end="0.0135" steps="26"/>
  <Postprocessors>
    <Reaction name="force" boundary="top" component="x"/>
  </Postprocessors>
</Simulation>
