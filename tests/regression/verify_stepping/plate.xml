<!-- Half of a plate of width 2, with a crack of length 0.4 across its middle, pulled by a stress t. -->
<Simulation>
  <Mesh>
    <Rectangle x="0 1" y="-2 2" cells="4 15"/>
  </Mesh>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage toughness="1" length="0.012"/>
  </Kernels>
  <ICs>
    <Crack points="0 0; 0.2 0"/>
  </ICs>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Traction boundary="top" y="t"/>
    <Traction boundary="bottom" y="-t"/>
  </BCs>
  <Time control="crack"/>
</Simulation>
