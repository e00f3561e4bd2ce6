// Half the section of a disc for ASTM C1499, in mm: 36 across and 2 thick. x is the radius.
//   gmsh -2 -format msh22 ring_on_ring.geo
SetFactory("OpenCASCADE");
DefineConstant[ h = 0.07, coarse = 0.3 ];

Rectangle(1) = {0, 0, 0, 18, 2};
Physical Curve("bottom") = {1}; Physical Curve("top") = {3}; Physical Curve("axis") = {4};
Physical Surface("disc") = {1};

Field[1] = Box;
Field[1].XMin = 4; Field[1].XMax = 6.3; Field[1].YMin = 0; Field[1].YMax = 1.6;
Field[1].VIn = h; Field[1].VOut = coarse; Field[1].Thickness = 2.5;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
