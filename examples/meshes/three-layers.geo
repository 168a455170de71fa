// ACADS problem 1(c): a 2:1 slope in three soils.
// gmsh -2 -format msh41 three-layers.geo
size = 2.5; // halved by the subdivision below

Point(1) = {20, 20, 0, size};
Point(2) = {70, 20, 0, size};
Point(3) = {70, 24, 0, size};
Point(4) = {70, 31, 0, size};
Point(5) = {70, 35, 0, size};
Point(6) = {50, 35, 0, size}; // crest
Point(7) = {30, 25, 0, size}; // toe
Point(8) = {20, 25, 0, size};
Point(9) = {40, 27, 0, size}; // the clay pinches out
Point(10) = {50, 29, 0, size};
Point(11) = {54, 31, 0, size};
Point(12) = {52, 24, 0, size};

// The outline.
For i In {1:8}
  Line(i) = {i, i % 8 + 1};
EndFor

// Neighbouring soils share these lines, and so share their nodes.
Line(9) = {7, 9};
Line(10) = {9, 10};
Line(11) = {10, 11};
Line(12) = {11, 4};
Line(13) = {9, 12};
Line(14) = {12, 3};

Curve Loop(1) = {9, 10, 11, 12, 4, 5, 6};
Curve Loop(2) = {13, 14, 3, -12, -11, -10};
Curve Loop(3) = {1, 2, -14, -13, -9, 7, 8};
For i In {1:3}
  Plane Surface(i) = {i};
EndFor

// One group for each soil, under the soil's name in the study.
Physical Surface("sand") = {1};
Physical Surface("clay") = {2};
Physical Surface("silt") = {3};

// Quadrilaterals only: a single triangle would have every element subdivided.
Mesh.RecombineAll = 1;
Mesh.SubdivisionAlgorithm = 1;
