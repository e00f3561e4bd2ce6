// A unit square with a slit from its left edge to its centre.
//   gmsh -2 -format msh22 notched_plate.geo
// Points 5 and 7 coincide, so that the slit's two faces have their own nodes.
Point(1) = {-0.5, -0.5, 0}; Point(2) = {0.5, -0.5, 0}; Point(3) = {0.5, 0.5, 0}; Point(4) = {-0.5, 0.5, 0};
Point(5) = {-0.5, 0, 0};    Point(6) = {0, 0, 0};      Point(7) = {-0.5, 0, 0};  Point(8) = {0.5, 0, 0};
Line(1) = {1, 2}; Line(2) = {2, 8}; Line(3) = {8, 3}; Line(4) = {3, 4}; Line(5) = {4, 5};
Line(6) = {5, 6}; Line(7) = {6, 7}; Line(8) = {7, 1}; Line(9) = {6, 8};
Curve Loop(1) = {1, 2, -9, 7, 8}; Plane Surface(1) = {1};
Curve Loop(2) = {9, 3, 4, 5, 6};  Plane Surface(2) = {2};

Physical Curve("bottom") = {1}; Physical Curve("right") = {2, 3};
Physical Curve("top") = {4};    Physical Curve("left") = {5, 8};
Physical Surface("plate") = {1, 2};
// The crack leans towards the edges of the cells that it halves, so much larger ones would straighten it.
Mesh.MeshSizeMax = 0.06;
