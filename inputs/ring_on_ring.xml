<?xml version="1.0" encoding="UTF-8"?>
<!--
  A disc of alumina lies on a ring, and a smaller ring bends it. Units are N, mm and MPa.

    fissura ring_on_ring.xml
    fissura-plot ring_on_ring_out.e

  ASTM C1499 gives the stress inside the smaller ring, which is the same in every direction:
    stress = 3 F / (2 pi h^2) ((1 - nu) (Ds^2 - Dl^2) / (2 D^2) + (1 + nu) ln(Ds / Dl)).
  Here h = 2, D = 36, Ds = 30 and Dl = 15, so the stress is 0.1252 F. Under two equal tensions this split starts to
  damage at strength / sqrt(2 (1 - nu)) = 280 MPa, which is F = 2238 N.

  An axisymmetric crack can only be a ring. The rim outside it still bears load, where a real disc also breaks along
  its radii, so the force drops by only a quarter. With a loading ring under 13 mm across it may drop too little to
  count as a failure: then take the first drop, or ask for until="first_crack".
-->
<Simulation>
  <!-- Made by Gmsh from meshes/ring_on_ring.geo. -->
  <Mesh file="meshes/ring_on_ring.msh"/>
  <Adaptivity/>

  <Kernels>
    <Elastic youngs_modulus="370000" poissons_ratio="0.22" formulation="axisymmetric" split="no_tension"/>
    <Damage toughness="0.1" strength="350"/>
  </Kernels>

  <!-- In axisymmetry a cylinder is a ring: the point has its radius, and `radius` is that of its section. -->
  <BCs>
    <Dirichlet variable="disp_x" boundary="axis" value="0"/>
    <Contact name="support" boundary="bottom" shape="cylinder" radius="1.5" point="15 -1.5"/>
    <Contact name="load" boundary="top" shape="cylinder" radius="1.5" point="7.5 3.5" y="-t"/>
  </BCs>

  <!-- t is the smaller ring's travel. -->
  <Time until="failure"/>

  <Postprocessors>
    <Reaction name="force" boundary="top" component="y"/>
    <PointValue name="stress" variable="stress_xx" point="3 0"/>
  </Postprocessors>
</Simulation>
