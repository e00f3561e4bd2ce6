// Half the section of a disc for ASTM C1499, in mm: 36 across and 2 thick. x is the radius.
//   gmsh -2 -format msh22 ring_on_ring.geo
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 18, 2};
Physical Curve("bottom") = {1}; Physical Curve("top") = {3}; Physical Curve("axis") = {4};
Physical Surface("disc") = {1};
Mesh.MeshSizeMax = 1;
