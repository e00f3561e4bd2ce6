<?xml version="1.0" encoding="UTF-8"?>
<!--
  The quench of thermal_shock.xml in three dimensions, on the top face of a block. The skin is stretched both ways,
  so cracks can turn. The block is kept small, to run in seconds, and has room for only one of them.

    fissura thermal_shock_3d.xml
    fissura-plot thermal_shock_3d_out.e
    mpirun -n 2 fissura thermal_shock_3d.xml width=67     a million unknowns

  The work grows with width^2 depth / h^3. Fissura chooses between direct and multigrid solves by the size.
-->
<Simulation>
  <Parameters>
    <!-- The phase-field length, and the cell size where cracks run. -->
    <Parameter name="ell" value="1"/>
    <Parameter name="h" value="ell / 2"/>
    <!-- The temperature drop, as a multiple of the one at which the surface reaches its strength. -->
    <Parameter name="intensity" value="4"/>
    <Parameter name="nu" value="0.3"/>
    <Parameter name="drop" value="intensity * sqrt(3 * (1 - nu) / (16 * ell))"/>
    <!-- The side of the cooled face, the depth of the fine layer under it, and the height of the block. -->
    <Parameter name="width" value="9"/>
    <Parameter name="depth" value="3"/>
    <Parameter name="height" value="3 * depth"/>
  </Parameters>

  <Mesh>
    <Box x="0 width" y="-height 0" z="0 width" cells="width/h 3 width/h" band_y="-depth 0" band_size="h"
         irregularity="0.5"/>
  </Mesh>

  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="nu"/>
    <Damage model="AT1" toughness="1" length="ell"/>
    <!-- The exact temperature of a quenched half-space. Here t is the depth that the cold has reached, over ell. -->
    <ThermalStrain expansion="1" temperature="-drop * erfc(-y / (ell * t))"/>
  </Kernels>

  <!-- Rollers on five sides: the block is a piece of a much wider one. -->
  <BCs>
    <Dirichlet variable="disp_x" boundary="left right" value="0"/>
    <Dirichlet variable="disp_y" boundary="bottom" value="0"/>
    <Dirichlet variable="disp_z" boundary="back front" value="0"/>
  </BCs>

  <Time start="2" end="3.5" steps="3"/>
</Simulation>
