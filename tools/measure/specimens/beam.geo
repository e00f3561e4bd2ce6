// A beam with a central notch 2 mm wide from below, on two rollers, and pushed down over a strip of its top.
DefineConstant[ L = 840, D = 100, span = 800, notch = 50, strip = 10, h = 1, band = 10 ];
SetFactory("OpenCASCADE");
Rectangle(1) = {-L/2, 0, 0, L, D};
If (notch > 0)
  Rectangle(2) = {-1, 0, 0, 2, notch};
  BooleanDifference(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
EndIf
Point(101) = {-span/2, 0, 0}; Point(102) = {span/2, 0, 0}; Point(103) = {-strip/2, D, 0}; Point(104) = {strip/2, D, 0};
BooleanFragments{ Surface{:}; Delete; }{ Point{101:104}; Delete; }

Physical Surface("concrete") = Surface{:};
Physical Point("left") = Point In BoundingBox{-span/2 - 1, -1, -1, -span/2 + 1, 1, 1};
Physical Point("right") = Point In BoundingBox{span/2 - 1, -1, -1, span/2 + 1, 1, 1};
Physical Curve("load") = Curve In BoundingBox{-strip, D - 1, -1, strip, D + 1, 1};

Field[1] = Box; Field[1].XMin = -band; Field[1].XMax = band; Field[1].YMin = notch - band; Field[1].YMax = D;
Field[1].VIn = h; Field[1].VOut = D/15; Field[1].Thickness = D/2;
Background Field = 1; Mesh.MeshSizeExtendFromBoundary = 0;
