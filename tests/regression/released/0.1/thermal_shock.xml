<?xml version="1.0" encoding="UTF-8"?>
<!--
  A hot slab is quenched on its bottom face. The cold skin shrinks and breaks into evenly spaced cracks; as the cold
  goes deeper, some of them stop and the others run on. No crack is drawn in advance.

    fissura thermal_shock.xml                  writes thermal_shock_out.e and thermal_shock_out.csv
    fissura-plot thermal_shock_out.e           draws them; ParaView opens the .e file too
    fissura thermal_shock.xml intensity=0.9    any parameter can be changed like this: here nothing breaks

  Fissura has no built-in units. Here Young's modulus, the toughness and the expansion coefficient are all 1.
-->
<Simulation>
  <Parameters>
    <!-- The phase-field length. A crack is a band of damage 4 ell wide, and ell sets the strength. -->
    <Parameter name="ell" value="1"/>
    <!-- The temperature drop, as a multiple of the one at which the surface reaches its strength. -->
    <Parameter name="intensity" value="4"/>
    <Parameter name="drop" value="intensity * sqrt(3 / (8 * ell))"/>
    <Parameter name="width" value="80"/>
    <Parameter name="height" value="20"/>
    <!-- The cell size where cracks run. Keep it at ell / 2 or less. -->
    <Parameter name="h" value="ell / 2.5"/>
  </Parameters>

  <!-- Fine near the cooled face. The irregularity keeps the grid from steering the cracks. -->
  <Mesh>
    <Rectangle x="0 width" y="0 height" cells="width/h 5" band_y="0 0.4*height" band_size="h" irregularity="0.5"/>
  </Mesh>

  <!-- The physics: an elastic solid that can crack, and that shrinks as it cools. -->
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage model="AT1" toughness="1" length="ell"/>
    <!-- The exact temperature of a quenched half-space. Here t is the depth that the cold has reached, over ell. -->
    <ThermalStrain expansion="1" temperature="-drop * erfc(y / (ell * t))"/>
  </Kernels>

  <!-- Rollers on three sides: the slab is a piece of a much wider one. -->
  <BCs>
    <Dirichlet variable="disp_x" boundary="left right" value="0"/>
    <Dirichlet variable="disp_y" boundary="top" value="0"/>
  </BCs>

  <Time start="0.5" end="6" steps="11"/>
</Simulation>
