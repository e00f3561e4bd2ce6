// A disc of 50 mm with an arc of 15 degrees at its top and its bottom, fine along the diameter between them.
DefineConstant[ h = 0.4, band = 2.5, arc = 15 ];
R = 25; x = R * Sin(arc * Pi / 360); y = R * Cos(arc * Pi / 360);

Point(1) = {x, y, 0};   Point(2) = {0, R, 0};  Point(3) = {-x, y, 0};
Point(4) = {-x, -y, 0}; Point(5) = {0, -R, 0}; Point(6) = {x, -y, 0}; Point(7) = {0, 0, 0};
For k In {1:6}
  Circle(k) = {k, 7, k % 6 + 1};
EndFor
Curve Loop(1) = {1:6}; Plane Surface(1) = {1};

Physical Curve("top") = {1, 2}; Physical Curve("bottom") = {4, 5}; Physical Point("poles") = {2, 5};
Physical Surface("rock") = {1};

Field[1] = Box;
Field[1].XMin = -band; Field[1].XMax = band; Field[1].YMin = -R; Field[1].YMax = R;
Field[1].VIn = h; Field[1].VOut = 2.5; Field[1].Thickness = 8;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
