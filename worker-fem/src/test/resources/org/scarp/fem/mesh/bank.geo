// A small bank in two soils. The .msh files beside it are from Gmsh 4.8.4:
//
// quadrilaterals-41  gmsh -2 bank.geo -format msh41
// quadrilaterals-22  gmsh -2 bank.geo -format msh22
// nine-node-41       gmsh -2 bank.geo -format msh41 -order 2 -save_parametric
// eight-node-22      gmsh -2 bank.geo -format msh22 -order 2 -save_parametric -setnumber incomplete 1
// mixed-41           gmsh -2 bank.geo -format msh41 -setnumber recombined 1
// six-node-22        gmsh -2 bank.geo -format msh22 -order 2 -setnumber recombined 0
// no-groups-41       gmsh -2 bank.geo -format msh41 -setnumber groups 0
// no-groups-22       gmsh -2 bank.geo -format msh22 -setnumber groups 0
// two-groups-41      gmsh -2 bank.geo -format msh41 -setnumber groups 2
// two-groups-22      gmsh -2 bank.geo -format msh22 -setnumber groups 2
// volume-41          gmsh -3 bank.geo -format msh41 -setnumber solid 1
// binary-41          gmsh -2 bank.geo -format msh41 -bin
DefineConstant[recombined = 2, incomplete = 0, groups = 1, solid = 0];

Point(1) = {0, 0, 0};
Point(2) = {8, 0, 0};
Point(3) = {8, 2, 0};
Point(4) = {4, 4, 0};
Point(5) = {0, 4, 0};
Point(6) = {0, 2, 0};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {6, 3};
Curve Loop(1) = {7, 3, 4, 5};
Curve Loop(2) = {7, -2, -1, -6}; // clockwise
Plane Surface(1) = {1};
Plane Surface(2) = {2};

// Four quadrilaterals or eight triangles in each soil.
Transfinite Curve{1:7} = 3;
Transfinite Surface{1, 2};
For i In {1:recombined}
  Recombine Surface{i};
EndFor
Mesh.SecondOrderIncomplete = incomplete;

If (groups > 0)
  Physical Curve("base", 1) = {1};
  Physical Surface("soft clay", 1) = {-2};
  Physical Surface("fill", 2) = {1};
EndIf
If (groups > 1)
  Physical Surface("fill", 2) += {2};
EndIf
If (solid)
  Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; }
  Physical Volume("block", 1) = {1};
EndIf
