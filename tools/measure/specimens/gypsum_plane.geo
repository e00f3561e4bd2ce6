// A section of the gypsum beam that is notched at its middle, in mm.
SetFactory("OpenCASCADE");
Rectangle(1) = {-38.1, 0, 0, 76.2, 25.4};
Rectangle(2) = {-0.5, -1, 0, 1, 6.08};
BooleanDifference(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
Physical Surface("beam") = {3};
Mesh.MeshSizeMax = 4;
