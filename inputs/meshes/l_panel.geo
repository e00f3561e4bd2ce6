// An L-shaped panel in mm.
//   gmsh -2 -format msh22 l_panel.geo
Point(1) = {0, 0, 0};     Point(2) = {250, 0, 0};   Point(3) = {250, 250, 0}; Point(4) = {480, 250, 0};
Point(5) = {500, 250, 0}; Point(6) = {500, 500, 0}; Point(7) = {0, 500, 0};
For k In {1:7}
  Line(k) = {k, k % 7 + 1};
EndFor
Curve Loop(1) = {1:7}; Plane Surface(1) = {1};

Physical Curve("base") = {1}; Physical Point("load") = {4}; Physical Surface("panel") = {1};
Mesh.MeshSizeMax = 50;
