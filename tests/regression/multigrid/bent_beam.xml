<?xml version="1.0" encoding="UTF-8"?>
<!-- A slanted crack runs up a bent beam, until only a hinge of compressed cells is left. -->
<Simulation>
  <Mesh>
    <Box x="-1 1" y="0 0.8" z="0 0.4" cells="24 10 5"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.2" split="spectral"/>
    <Damage toughness="1e-3" length="0.1"/>
  </Kernels>
  <ICs>
    <Crack points="-0.1 0 0  0.1 0 0.4  0.1 0.55 0.4  -0.1 0.55 0"/>
  </ICs>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left right" value="t * x * (0.7 - y)"/>
    <Dirichlet variable="disp_y" boundary="left right" value="0"/>
    <Dirichlet variable="disp_z" boundary="left right" value="0"/>
  </BCs>
  <Time times="0 0.1 0.2"/>
</Simulation>
