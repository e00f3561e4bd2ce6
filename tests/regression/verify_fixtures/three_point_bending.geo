// The bar of ASTM C1161, size B, in mm. The rollers need no points of their own.
//   gmsh -2 -format msh22 three_point_bending.geo
SetFactory("OpenCASCADE");
DefineConstant[ h = 0.06, coarse = 0.6 ];

Rectangle(1) = {-22.5, 0, 0, 45, 3};
Physical Curve("bottom") = {1}; Physical Curve("top") = {3}; Physical Surface("bar") = {1};

Field[1] = Box;
Field[1].XMin = -0.4; Field[1].XMax = 0.4; Field[1].YMin = 0; Field[1].YMax = 3;
Field[1].VIn = h; Field[1].VOut = coarse; Field[1].Thickness = 5;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
