package org.aleator.api.spi;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The covariance of a Gaussian field between supports, which are points or element averages. */
@ProviderType
public interface Covariance {
  /** Returns the number of supports. */
  int size();

  /** Returns the covariance of two supports; for i = j, the variance. */
  double between(int i, int j);

  /** Returns a coordinate (axis 0 to 2) of a support's centre, rotated and divided by θ. */
  double position(int i, int axis);

  /**
   * Returns the regular grid that the supports lie on, if they are equal cells or points of one.
   */
  Optional<Lattice> lattice();

  /** A grid along x, y and z, on which the covariance depends on the lag alone. */
  @ProviderType
  interface Lattice {
    /** Returns the number of cells along an axis; 1 for an axis that is not used. */
    int cells(int axis);

    /** Returns the position of a support along an axis, in cells from 0. */
    int cell(int support, int axis);

    /** Returns the lag along an axis, in cells, beyond which correlations are below a level. */
    int reach(int axis, double level);

    /** Returns the covariance at a lag in cells, which may be negative or leave the grid. */
    double atLag(int x, int y, int z);
  }
}
