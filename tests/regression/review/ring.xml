<Simulation>
  <Mesh file="ring.msh"/>
  <Adaptivity/>
  <Kernels>
    <Elastic youngs_modulus="370000" poissons_ratio="0.22" formulation="plane_stress" thickness="3" split="no_tension"/>
    <Damage toughness="0.043" strength="300"/>
  </Kernels>
  <BCs>
    <Contact name="lower" boundary="skin" shape="plane" point="0 -6" normal="0 1"/>
    <Contact name="upper" boundary="skin" shape="plane" point="0 6" normal="0 -1" y="-t"/>
  </BCs>
  <Time until="failure"/>
  <Postprocessors>
    <Reaction name="force" boundary="skin" condition="upper" component="y"/>
  </Postprocessors>
</Simulation>
