package org.aleator.numerics;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Takes eight pairs at a time with the Vector API. */
final class VectorPairs implements PairKernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_256;

  VectorPairs() {
    if (FloatVector.SPECIES_PREFERRED.length() < Lanes.MULTIPLE) {
      throw new UnsupportedOperationException("Vectors of fewer than eight floats");
    }
  }

  @Override
  public void add(float[][] xyz, int point, float weight, int count, float[] c, float[] sums) {
    float[] x = xyz[0];
    float[] y = xyz[1];
    float[] z = xyz[2];
    FloatVector fromX = FloatVector.broadcast(SPECIES, x[point]);
    FloatVector fromY = FloatVector.broadcast(SPECIES, y[point]);
    FloatVector fromZ = FloatVector.broadcast(SPECIES, z[point]);
    FloatVector w = FloatVector.broadcast(SPECIES, weight);
    FloatVector c0 = FloatVector.broadcast(SPECIES, c[0]);
    FloatVector c1 = FloatVector.broadcast(SPECIES, c[1]);
    FloatVector c2 = FloatVector.broadcast(SPECIES, c[2]);
    FloatVector c3 = FloatVector.broadcast(SPECIES, c[3]);
    FloatVector c4 = FloatVector.broadcast(SPECIES, c[4]);
    FloatVector c5 = FloatVector.broadcast(SPECIES, c[5]);
    FloatVector c6 = FloatVector.broadcast(SPECIES, c[6]);
    FloatVector c7 = FloatVector.broadcast(SPECIES, c[7]);
    FloatVector c8 = FloatVector.broadcast(SPECIES, c[8]);
    for (int i = 0; i < count; i += Lanes.MULTIPLE) {
      FloatVector dx = FloatVector.fromArray(SPECIES, x, i).sub(fromX);
      FloatVector dy = FloatVector.fromArray(SPECIES, y, i).sub(fromY);
      FloatVector dz = FloatVector.fromArray(SPECIES, z, i).sub(fromZ);
      FloatVector s = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
      FloatVector r = s.sqrt();
      FloatVector even = s.mul(c8).add(c6).mul(s).add(c4).mul(s).add(c2).mul(s).add(c0);
      FloatVector odd = s.mul(c7).add(c5).mul(s).add(c3).mul(s).add(c1).mul(r);
      FloatVector.fromArray(SPECIES, sums, i).add(even.add(odd).mul(r.mul(w))).intoArray(sums, i);
    }
  }
}
