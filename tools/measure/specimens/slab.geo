// A slab for a crack that runs along y = 0, of triangles, of quadrilaterals or, with a thickness, of tetrahedra.
DefineConstant[ h = 0.05, quadrilaterals = 0, thickness = 0 ];
SetFactory("OpenCASCADE");
If (thickness > 0)
  Box(1) = {0, -0.6, 0, 2, 1.2, thickness};
  Physical Volume("slab") = {1}; Physical Surface("rim") = {1:4}; Physical Surface("faces") = {5, 6};
Else
  Rectangle(1) = {0, -0.6, 0, 2, 1.2};
  Physical Surface("slab") = {1}; Physical Curve("rim") = {1:4};
EndIf
Field[1] = Box; Field[1].XMin = 0; Field[1].XMax = 1.7; Field[1].YMin = -0.22; Field[1].YMax = 0.22;
Field[1].ZMin = -1; Field[1].ZMax = 1; Field[1].VIn = h; Field[1].VOut = 0.12; Field[1].Thickness = 0.3;
Background Field = 1; Mesh.MeshSizeExtendFromBoundary = 0; Mesh.RecombineAll = quadrilaterals;
