<?xml version="1.0" encoding="UTF-8"?>
<!--
  The displacement field of a mode-I crack slides along the boundary of a slab, and a crack follows it at the same
  speed. Steady growth makes this the test of toughness: the J integral, and the energy dissipated for each unit of
  advance, should both be the toughness times 1 + 3 h / (8 ell). The excess comes from the mesh.

    fissura surfing.xml
    fissura-plot surfing_out.e
    fissura surfing.xml ell=0.05 h=0.01
-->
<Simulation>
  <Parameters>
    <Parameter name="E" value="1"/>
    <Parameter name="Gc" value="1"/>
    <!-- The phase-field length, and the cell size along the crack. -->
    <Parameter name="ell" value="0.1"/>
    <Parameter name="h" value="ell / 5"/>
    <!-- The length of the crack at the start. -->
    <Parameter name="notch" value="0.2"/>
  </Parameters>

  <Mesh>
    <Rectangle x="0 2" y="-0.5 0.5" cells="2/h 6" band_y="-2*ell 2*ell" band_size="h"/>
  </Mesh>

  <Kernels>
    <Elastic youngs_modulus="E" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage model="AT1" toughness="Gc" length="ell"/>
  </Kernels>

  <!-- The crack needs no slit in the mesh: the cells along this line start broken. -->
  <ICs>
    <Crack points="0 0; notch 0"/>
  </ICs>

  <!-- K is the stress intensity at which a crack grows. The field's tip is at x = notch + t. -->
  <BCs>
    <Surfing boundary="exterior" K="sqrt(Gc * E)" velocity="1" tip="notch 0"/>
  </BCs>

  <Time end="1" steps="20"/>

  <!-- Each adds a column to surfing_out.csv. -->
  <Postprocessors>
    <JIntegral name="J" boundary="exterior"/>
    <CrackLength name="crack_length"/>
  </Postprocessors>
</Simulation>
