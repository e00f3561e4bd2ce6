// A plate with a notch that narrows from `mouth` to `width`, and a hole that is too small to be one.
DefineConstant[ width = 0, mouth = 0.01, depth = 0 ];
SetFactory("OpenCASCADE");
Rectangle(1) = {0, -1.5, 0, 3, 3};
Point(11) = {0, mouth / 2, 0}; Point(12) = {0, -mouth / 2, 0}; Point(13) = {1, -width / 2, 0};
Line(11) = {11, 12}; Line(12) = {12, 13};
If (width > 0)
  Point(14) = {1, width / 2, 0}; Line(13) = {13, 14}; Line(14) = {14, 11}; Curve Loop(11) = {11:14};
Else
  Line(13) = {13, 11}; Curve Loop(11) = {11:13};
EndIf
Plane Surface(2) = {11};
Disk(3) = {2.5, 1, 0, 0.1};
BooleanDifference(4) = {Surface{1}; Delete;}{Surface{2, 3}; Delete;};
If (depth > 0)
  Extrude {0, 0, depth} {Surface{4};}
EndIf
Mesh.MeshSizeMax = depth > 0 ? 0.25 : 0.12;
