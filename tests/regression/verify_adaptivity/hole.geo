// A plate with a hole of radius 1 that has 24 sides. No node lies where the stress is greatest.
Point(1) = {-40, -40, 0, 20}; Point(2) = {40, -40, 0, 20}; Point(3) = {40, 40, 0, 20}; Point(4) = {-40, 40, 0, 20};
For k In {1:4}
  Line(k) = {k, k % 4 + 1};
EndFor
For k In {0:23}
  Point(10 + k) = {Cos(Pi * (k + 0.3) / 12), Sin(Pi * (k + 0.3) / 12), 0, 1};
EndFor
For k In {0:23}
  Line(10 + k) = {10 + k, 10 + (k + 1) % 24};
EndFor
Curve Loop(1) = {1:4}; Curve Loop(2) = {10:33}; Plane Surface(1) = {1, 2};
Physical Curve("bottom") = {1}; Physical Curve("top") = {3}; Physical Curve("hole") = {10:33};
Physical Surface("plate") = {1};
