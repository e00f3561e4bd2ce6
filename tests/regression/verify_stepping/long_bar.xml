<!-- A concrete bar three times as long as the longest that does not snap back. -->
<Simulation>
  <Mesh>
    <Rectangle x="-1000 1000" y="0 4" cells="501 1" element="quad4"/>
    <Boundary name="corner" point="-1000 0"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="30000" poissons_ratio="0.2" formulation="plane_stress" split="no_tension"/>
    <Damage model="cohesive" softening="linear" toughness="0.1" strength="3 * (1 + 1e-8 * x^2)" length="20" mesh_correction="on"/>
  </Kernels>
  <BCs>
    <Dirichlet variable="disp_x" boundary="left" value="0"/>
    <Dirichlet variable="disp_y" boundary="corner" value="0"/>
    <Dirichlet name="pull" variable="disp_x" boundary="right" value="t"/>
  </BCs>
  <Time control="crack"/>
  <Postprocessors>
    <Reaction name="force" boundary="left" component="x"/>
    <PointValue name="stretch" variable="disp_x" point="1000 0"/>
  </Postprocessors>
</Simulation>
