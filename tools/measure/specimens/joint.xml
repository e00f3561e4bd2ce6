<!--
  A crack ends at right angles on a joint between two halves of one material, and its stress intensity rises. The
  joint's characteristic length is the solid's, so its strength goes with the root of its toughness.
-->
<Simulation>
  <Parameters>
    <Parameter name="ratio" value="0.25"/>
    <Parameter name="ell" value="0.02"/>
    <Parameter name="characteristic" value="4 * ell"/>
  </Parameters>
  <Mesh>
    <Rectangle x="-1 1" y="-1 1" cells="16 16" band_x="-0.15 0.15" band_y="-0.2 0.2" band_size="ell / 3" element="quad4"/>
    <Block name="cracked" where="x lt 0"/>
    <Block name="ahead" where="x gt 0"/>
  </Mesh>
  <Kernels>
    <Elastic youngs_modulus="1" poissons_ratio="0.3" formulation="plane_stress"/>
    <Damage model="cohesive" toughness="1" strength="sqrt(1 / characteristic)" length="ell" mesh_correction="on"/>
    <Interface between="cracked ahead" toughness="ratio" strength="sqrt(ratio / characteristic)" length="ell"/>
  </Kernels>
  <ICs>
    <Crack points="-1 0; -3*ell 0"/>
  </ICs>
  <BCs>
    <Surfing boundary="exterior" K="t" velocity="0" tip="0 0"/>
  </BCs>
  <Time start="0.6" end="1.5" steps="30"/>
  <Outputs interval="1000"/>
</Simulation>
