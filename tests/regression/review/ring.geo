// A ring with a gap, which can roll between two platens. Its hole has at least `sides` sides to a circle.
SetFactory("OpenCASCADE");
DefineConstant[ sides = 24, gap = 1 ];
Disk(1) = {0, 0, 0, 6}; Disk(2) = {0, 0, 0, gap ? 4.5 : 0.5}; Rectangle(3) = {gap ? -7 : -20, -1.5, 0, 7, 3};
BooleanDifference(4) = {Surface{1}; Delete;}{Surface{2, 3}; Delete;};
Physical Surface("part") = Surface{:}; Physical Curve("skin") = Curve{:};
Mesh.MeshSizeFromCurvature = sides;
