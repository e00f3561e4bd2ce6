<?xml version="1.0" encoding="UTF-8"?>
<!--
  A crack in a brittle plate meets a stiff, unbreakable disc and has to go round it. This shows how to give each part
  of a mesh its own material.

    fissura stiff_inclusion.xml
    fissura-plot stiff_inclusion_out.e
    fissura stiff_inclusion.xml offset=0.12 contrast=3
-->
<Simulation>
  <Parameters>
    <!-- The phase-field length, and the cell size where the crack runs. -->
    <Parameter name="ell" value="0.025"/>
    <Parameter name="h" value="ell / 2"/>
    <!-- The disc: its radius, how far its centre is below the notch, and its stiffness over the plate's. -->
    <Parameter name="radius" value="0.12"/>
    <Parameter name="offset" value="0.05"/>
    <Parameter name="contrast" value="10"/>
  </Parameters>

  <Mesh>
    <Rectangle x="0 1" y="-0.5 0.5" cells="40 40"/>
    <!-- Blocks take cells by their centres. XML forbids the sign for "less than", so conditions use lt, le, gt, ge. -->
    <Block name="disc" where="hypot(x - 0.55, y + offset) lt radius"/>
    <Block name="plate" where="hypot(x - 0.55, y + offset) ge radius"/>
    <Boundary name="pin" point="1 -0.5"/>
  </Mesh>
  <Adaptivity cells_per_length="ell / h"/>

  <!-- Every cell needs one Elastic. The disc has no Damage, and so cannot break. -->
  <Kernels>
    <Elastic block="plate" youngs_modulus="1" poissons_ratio="0.3" formulation="plane_strain"/>
    <Elastic block="disc" youngs_modulus="contrast" poissons_ratio="0.3" formulation="plane_strain"/>
    <Damage block="plate" model="AT1" toughness="1" length="ell"/>
  </Kernels>

  <ICs>
    <Crack points="0 0; 0.25 0"/>
  </ICs>

  <!-- The grips open like a wedge, so that the crack grows in several steps. -->
  <BCs>
    <Dirichlet variable="disp_x" boundary="pin" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet name="pull" variable="disp_y" boundary="top" value="t * (1 - 0.7 * x)"/>
  </BCs>

  <Time end="3.6" steps="90"/>

  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
    <CrackLength name="crack_length"/>
  </Postprocessors>
</Simulation>
