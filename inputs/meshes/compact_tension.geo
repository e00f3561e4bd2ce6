// The compact-tension specimen of ASTM E399 in mm, with W = 50 and a sharp notch to 25 from the line through its holes.
//   gmsh -2 -format msh22 compact_tension.geo
SetFactory("OpenCASCADE");

Rectangle(1) = {-12.5, -30, 0, 62.5, 60};
Point(11) = {-13, -1, 0}; Point(12) = {19, -1, 0}; Point(13) = {25, 0, 0}; Point(14) = {19, 1, 0}; Point(15) = {-13, 1, 0};
For k In {11:15}
  Line(k) = {k, 11 + (k - 10) % 5};
EndFor
Curve Loop(2) = {11:15}; Plane Surface(2) = {2};
Disk(3) = {0, 13.75, 0, 6.25}; Disk(4) = {0, -13.75, 0, 6.25};
BooleanDifference(5) = {Surface{1}; Delete;}{Surface{2:4}; Delete;};

Physical Curve("upper_hole") = Curve In BoundingBox{-7, 7, -1, 7, 21, 1};
Physical Curve("lower_hole") = Curve In BoundingBox{-7, -21, -1, 7, -7, 1};
Physical Surface("specimen") = {5};
Mesh.MeshSizeMax = 6; Mesh.MeshSizeFromCurvature = 16;
