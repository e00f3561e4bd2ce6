// Three unit cubes in a row along x: of hexahedra, of prisms and, standing apart, of tetrahedra.
//   gmsh -3 solid.geo -format msh22|msh41 [-bin] [-order 2] -o solid_NAME.msh
//   For incomplete cells, add -string "Mesh.SecondOrderIncomplete=1;"
For i In {0:2}
  x = i + (i == 2); n = 100 * (i + 1);
  Point(n + 1) = {x, 0, 0, 2}; Point(n + 2) = {x + 1, 0, 0, 2};
  Point(n + 3) = {x + 1, 1, 0, 2}; Point(n + 4) = {x, 1, 0, 2};
  For k In {1:4}
    Line(n + k) = {n + k, n + k % 4 + 1};
  EndFor
  Curve Loop(n) = {n + 1:n + 4}; Plane Surface(n) = {n};
  Transfinite Curve{n + 1:n + 4} = 2; Transfinite Surface{n};
EndFor
Recombine Surface{100};
Extrude {0, 0, 1} { Surface{100, 200}; Layers{1}; Recombine; }
Extrude {0, 0, 1} { Surface{300}; Layers{1}; }
Physical Surface("base", 1) = {100, 200, 300};
Physical Volume("solid", 1) = Volume{:};
