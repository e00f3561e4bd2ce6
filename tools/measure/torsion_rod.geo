// A plaster rod, in mm, with a small dimple on its side from which the crack starts.
SetFactory("OpenCASCADE");
DefineConstant[ h = 0.8, dimple = 1 ];
Cylinder(1) = {0, 0, -25, 0, 0, 50, 10};
Sphere(2) = {10, 0, 0, dimple};
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };
Physical Volume("rod") = {3};
Physical Surface("held") = Surface In BoundingBox{-11, -11, -26, 11, 11, -24};
Physical Surface("turned") = Surface In BoundingBox{-11, -11, 24, 11, 11, 26};
Field[1] = Box; Field[1].XMin = -11; Field[1].XMax = 11; Field[1].YMin = -11; Field[1].YMax = 11;
Field[1].ZMin = -15; Field[1].ZMax = 15; Field[1].VIn = h; Field[1].VOut = 2; Field[1].Thickness = 6;
Background Field = 1; Mesh.MeshSizeExtendFromBoundary = 0;
