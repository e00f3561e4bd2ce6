<!-- A PMMA half-disc in bending, after Ayatollahi, Aliha and Hassani (2006). Units are N, mm and MPa. -->
<Simulation>
  <Mesh file="half_disc.msh">
    <!-- With no split, the supports and the load would crush the cells round them. -->
    <Block name="breakable" where="y gt 5 and y lt 42"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="3000" poissons_ratio="0.4" formulation="plane_stress"/>
    <Damage block="breakable" toughness="0.38" length="0.6" mesh_correction="on"/>
  </Kernels>
  <ICs>
    <Notches/>
  </ICs>
  <BCs>
    <Dirichlet variable="disp_y" boundary="left right" value="0"/>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="load" value="-t"/>
  </BCs>
  <Time start="0.4" end="0.56" steps="16"/>
  <Postprocessors>
    <Reaction name="force" boundary="load" component="y"/>
  </Postprocessors>
  <Outputs interval="1000"/>
</Simulation>
