package org.aleator.reliability.model;

import java.util.List;

/** Named numbers that share a run of standard normals. */
interface Scalars {
  List<String> names();

  int normalCount();

  double[] values(double[] normals);
}
