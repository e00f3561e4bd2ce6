// An L-shaped panel in mm, fine where a crack runs from its inner corner.
//   gmsh -2 -format msh22 l_panel.geo
// The mesh beside this file has its coordinates rounded to five digits.
DefineConstant[ h = 4, coarse = 25 ];

Point(1) = {0, 0, 0};     Point(2) = {250, 0, 0};   Point(3) = {250, 250, 0}; Point(4) = {480, 250, 0};
Point(5) = {500, 250, 0}; Point(6) = {500, 500, 0}; Point(7) = {0, 500, 0};
For k In {1:7}
  Line(k) = {k, k % 7 + 1};
EndFor
Curve Loop(1) = {1:7}; Plane Surface(1) = {1};

Physical Curve("base") = {1}; Physical Point("load") = {4}; Physical Surface("panel") = {1};

Field[1] = Box;
Field[1].XMin = 40; Field[1].XMax = 265; Field[1].YMin = 235; Field[1].YMax = 315;
Field[1].VIn = h; Field[1].VOut = coarse; Field[1].Thickness = 80;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
