// A disc of rock for ASTM D3967, 54 mm across.
//   gmsh -2 -format msh22 brazilian_disc.geo
Point(1) = {27, 0, 0}; Point(2) = {0, 27, 0}; Point(3) = {-27, 0, 0}; Point(4) = {0, -27, 0}; Point(5) = {0, 0, 0};
For k In {1:4}
  Circle(k) = {k, 5, k % 4 + 1};
EndFor
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Physical Curve("top") = {1, 2}; Physical Curve("bottom") = {3, 4}; Physical Surface("disc") = {1};
Mesh.MeshSizeMax = 5;
