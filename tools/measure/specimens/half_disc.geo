// A half-disc of radius 50 mm on supports 43 mm apart, with a slit 15 mm long at 30 degrees to the load.
DefineConstant[ h = 0.25 ];
Point(1) = {0, 0, 0}; Point(2) = {0.05, 0, 0}; Point(3) = {21.5, 0, 0}; Point(4) = {50, 0, 0}; Point(5) = {0, 50, 0};
Point(6) = {-50, 0, 0}; Point(7) = {-21.5, 0, 0}; Point(8) = {-0.05, 0, 0}; Point(9) = {7.5, 12.99, 0};
Line(1) = {2, 3}; Line(2) = {3, 4}; Circle(3) = {4, 1, 5}; Circle(4) = {5, 1, 6};
Line(5) = {6, 7}; Line(6) = {7, 8}; Line(7) = {8, 9}; Line(8) = {9, 2};
Curve Loop(1) = {1:8}; Plane Surface(1) = {1};
Physical Surface("pmma") = {1}; Physical Point("left") = {7}; Physical Point("right") = {3}; Physical Point("load") = {5};
Field[1] = Box; Field[1].XMin = -4; Field[1].XMax = 10; Field[1].YMin = 11; Field[1].YMax = 42;
Field[1].VIn = h; Field[1].VOut = 2; Field[1].Thickness = 10;
Background Field = 1; Mesh.MeshSizeExtendFromBoundary = 0;
