<?xml version="1.0" encoding="UTF-8"?>
<!--
  A beam of sandstone is bent evenly. Its strength is random, so a crack starts at the weakest spot underneath. The
  crack rises to a weak bedding plane, and turns along it. Units are N, mm and MPa.

    fissura bedded_rock.xml
    fissura-plot bedded_rock_out.e
    fissura bedded_rock.xml seed=2
    fissura bedded_rock.xml bond=1
-->
<Simulation>
  <Parameters>
    <Parameter name="seed" value="1"/>
    <!-- The bedding plane's toughness, over the rock's. -->
    <Parameter name="bond" value="0.05"/>
    <Parameter name="ell" value="1.5"/>
  </Parameters>

  <Mesh>
    <Rectangle x="-40 40" y="-15 15" cells="160/ell 60/ell" element="quad4"/>
    <Block name="lower" where="y lt 0"/>
    <Block name="upper" where="y ge 0"/>
    <Boundary name="support" point="-40 15"/>
  </Mesh>

  <Kernels>
    <Elastic youngs_modulus="20000" poissons_ratio="0.25" formulation="plane_strain" split="no_tension"/>
    <!-- The strengths are means. They vary together, over spots about 5 mm across. -->
    <Damage model="cohesive" toughness="0.04" strength="5" length="ell"
            mesh_correction="on" weibull_modulus="12" correlation_length="5" seed="seed"/>
    <!-- The mesh needs no layer for the joint. -->
    <Interface between="lower upper" toughness="0.04 * bond" strength="5 * sqrt(bond)"/>
  </Kernels>

  <!-- t is the turn of each end, in thousandths of a radian. -->
  <BCs>
    <Dirichlet variable="disp_x" boundary="left right" value="-t / 1000 * y * x / 40"/>
    <Dirichlet variable="disp_y" boundary="support" value="0"/>
    <!-- A crack along a grip would need only half its energy, so the grips are kept sound. -->
    <Dirichlet variable="damage" boundary="left right" value="0"/>
  </BCs>

  <Time end="1.5" steps="15"/>
</Simulation>
