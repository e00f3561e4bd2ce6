<!-- Everything that a restart keeps: temperature, the stability mode, halved steps, and steps between intervals. -->
<Simulation>
  <Parameters>
    <Parameter name="Gc" value="1"/>
    <Table name="pull" times="0 2" values="0 2"/>
  </Parameters>
  <Mesh>
    <Rectangle x="0 1" y="-0.25 0.25" cells="20 10" irregularity="0.5"/>
    <Boundary name="pin" point="1 -0.25"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_strain"/>
    <Damage toughness="Gc" length="0.1"/>
    <HeatConduction conductivity="0.1" heat_capacity="1" substeps="2"/>
    <ThermalStrain expansion="0.3" reference_temperature="1"/>
  </Kernels>
  <ICs>
    <Crack points="0 0.02; 0.2 0.02"/>
    <Field variable="temperature" value="1"/>
  </ICs>
  <BCs>
    <Dirichlet variable="disp_x" boundary="pin" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet name="grip" variable="disp_y" boundary="top" value="pull(t) * (1 - 0.8 * x)"/>
    <Dirichlet variable="damage" boundary="top bottom" value="0"/>
    <Convection boundary="left" coefficient="2" ambient_temperature="0"/>
  </BCs>
  <Time end="2" steps="8" adaptive="on" max_halvings="1"/>
  <Solver stability="report" tolerance="1e-10"/>
  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
    <CrackLength name="crack"/>
  </Postprocessors>
  <Outputs interval="4" stability_mode="on"/>
</Simulation>
