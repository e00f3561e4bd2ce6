// A disc of rock for ASTM D3967, 54 mm across, fine along the diameter on which it splits.
//   gmsh -2 -format msh22 brazilian_disc.geo
DefineConstant[ h = 0.6, coarse = 3 ];

Point(1) = {27, 0, 0}; Point(2) = {0, 27, 0}; Point(3) = {-27, 0, 0}; Point(4) = {0, -27, 0}; Point(5) = {0, 0, 0};
For k In {1:4}
  Circle(k) = {k, 5, k % 4 + 1};
EndFor
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Physical Curve("top") = {1, 2}; Physical Curve("bottom") = {3, 4}; Physical Surface("disc") = {1};

Field[1] = Box;
Field[1].XMin = -2.5; Field[1].XMax = 2.5; Field[1].YMin = -27; Field[1].YMax = 27;
Field[1].VIn = h; Field[1].VOut = coarse; Field[1].Thickness = 12;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
