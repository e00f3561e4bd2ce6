<?xml version="1.0" encoding="UTF-8"?>
<!--
  A strip of PMMA with a crack in one edge is pulled. Once the crack starts, the strip holds more energy than the crack
  takes, so it would snap under any testing machine. Here each step lets the crack grow a little and finds the stress
  at which it does: the force and the stretch both fall. Units are N, mm and MPa.

    fissura snap_back.xml
    fissura-plot snap_back_out.e
    fissura snap_back.xml Time/control=load Time/until=failure     the same peak, and then the snap

  The handbook value is K = stress sqrt(pi c) f, for a crack of length c, and with a = c / width up to 0.6,
    f = 1.12 - 0.231 a + 10.55 a^2 - 21.72 a^3 + 30.39 a^4.
  The band of damage reaches about ell beyond the tip, so c = 11 and f = 1.58, and the crack should start at 3.4 MPa.
-->
<Simulation>
  <Parameters>
    <Parameter name="E" value="3000"/>
    <!-- 1 MPa sqrt(m) -->
    <Parameter name="KIc" value="sqrt(1000)"/>
    <Parameter name="ell" value="1"/>
  </Parameters>

  <Mesh>
    <Rectangle x="0 40" y="-80 80" cells="3 13"/>
  </Mesh>
  <Adaptivity/>

  <Kernels>
    <Elastic youngs_modulus="E" poissons_ratio="0.35" formulation="plane_stress" thickness="5"/>
    <Damage toughness="KIc^2 / E" length="ell"/>
  </Kernels>

  <ICs>
    <Crack points="0 0; 10 0"/>
  </ICs>

  <!-- t is the stress at the ends. The loads balance, so the strip needs no support. -->
  <BCs>
    <Traction boundary="top" y="t"/>
    <Traction boundary="bottom" y="-t"/>
  </BCs>

  <!-- With until="failure" too, it would stop soon after the peak. -->
  <Time control="crack"/>

  <Postprocessors>
    <Opening name="stretch" from="20 -80" to="20 80"/>
  </Postprocessors>
</Simulation>
