// The bar of ASTM C1161, size B, in mm. The rollers need no points of their own.
//   gmsh -2 -format msh22 three_point_bending.geo
SetFactory("OpenCASCADE");
Rectangle(1) = {-22.5, 0, 0, 45, 3};
Physical Curve("bottom") = {1}; Physical Curve("top") = {3}; Physical Surface("bar") = {1};
Mesh.MeshSizeMax = 1.5;
