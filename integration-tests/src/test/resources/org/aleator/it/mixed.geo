// A 2 x 1 x 1 block of hexahedra and wedges under a unit cube of pyramids and tetrahedra: volume 3.
Point(1) = {0, 0, 0, 0.5};
Extrude {1, 0, 0} { Point{1}; Layers{2}; }
left[] = Extrude {0, 1, 0} { Line{1}; Layers{2}; Recombine; };
right[] = Extrude {1, 0, 0} { Line{left[2]}; Layers{2}; };
hexes[] = Extrude {0, 0, 1} { Surface{left[1]}; Layers{2}; Recombine; };
wedges[] = Extrude {0, 0, 1} { Surface{right[1]}; Layers{2}; Recombine; };
free[] = Extrude {0, 0, 1} { Surface{hexes[0]}; };
Physical Volume("lower") = {hexes[1], wedges[1]};
Physical Volume("upper") = {free[1]};
Physical Surface("base") = {left[1], right[1]};
