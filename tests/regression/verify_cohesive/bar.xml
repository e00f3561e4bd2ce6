<!-- A concrete bar, short enough not to snap back, and weakest in its middle. -->
<Simulation>
  <Mesh>
    <Rectangle x="-20 20" y="0 1" cells="41 1" element="quad4"/>
    <Boundary name="corner" point="-20 0"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_stress" split="no_tension"/>
    <Damage model="cohesive" toughness="0.1" strength="3 * (1 + 1e-5 * x^2)" length="5" mesh_correction="on"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="corner" value="0"/>
    <Dirichlet variable="disp_x" boundary="right" value="t"/>
  </BCs>
  <Postprocessors>
    <Reaction name="stress" boundary="right" component="x"/>
  </Postprocessors>
  <Outputs interval="1000"/>
</Simulation>
