package org.aleator.numerics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Small dense problems, solved by EJML. */
public final class Matrices {
  private static final int MOST_PROJECTIONS = 1000;

  private Matrices() {}

  /** Returns X with A·X = B for a square, regular A. */
  public static double[][] solve(double[][] a, double[][] b) {
    DMatrixRMaj x = new DMatrixRMaj(a.length, b[0].length);
    if (!CommonOps_DDRM.solve(new DMatrixRMaj(a), new DMatrixRMaj(b), x)) {
      throw new IllegalArgumentException("The matrix is singular.");
    }
    return x.get2DData();
  }

  /** Returns the smallest eigenvalue of a symmetric matrix. */
  public static double smallestEigenvalue(double[][] symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(new DMatrixRMaj(symmetric));
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < symmetric.length; i++) {
      smallest = Math.min(smallest, eigen.getEigenvalue(i).real);
    }
    return smallest;
  }

  /**
   * Returns the correlation matrix nearest to a symmetric one in the Frobenius norm, by alternating
   * projections with Dykstra's correction.
   */
  public static double[][] nearestCorrelation(double[][] symmetric) {
    int n = symmetric.length;
    DMatrixRMaj unit = new DMatrixRMaj(symmetric);
    DMatrixRMaj correction = new DMatrixRMaj(n, n);
    DMatrixRMaj definite = unit;
    double gap = 1;
    for (int step = 0; step < MOST_PROJECTIONS && gap > 1e-12; step++) {
      DMatrixRMaj shifted = CommonOps_DDRM.subtract(unit, correction, null);
      definite = withoutNegativeEigenvalues(shifted);
      CommonOps_DDRM.subtract(definite, shifted, correction);
      unit = definite.copy();
      gap = 0;
      for (int i = 0; i < n; i++) {
        gap = Math.max(gap, Math.abs(unit.get(i, i) - 1));
        unit.set(i, i, 1);
      }
    }
    double[][] nearest = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        nearest[i][j] = definite.get(i, j) / Math.sqrt(definite.get(i, i) * definite.get(j, j));
      }
    }
    return nearest;
  }

  /** Returns the eigenpairs of a symmetric matrix, from the largest. */
  public static List<Eigenpair> eigenpairs(double[][] symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(new DMatrixRMaj(symmetric));
    return IntStream.range(0, symmetric.length)
        .mapToObj(i -> new Eigenpair(eigen.getEigenvalue(i).real, eigen.getEigenVector(i).data))
        .sorted(Comparator.comparingDouble(pair -> -pair.value))
        .toList();
  }

  /**
   * Returns a power of a symmetric matrix, leaving out the eigenvalues up to a share of the
   * largest. For a negative power, those within the noise that a negative one shows are left out
   * too.
   */
  public static double[][] power(double[][] symmetric, double exponent, double share) {
    List<Eigenpair> pairs = eigenpairs(symmetric);
    double noise = exponent < 0 ? -3 * pairs.get(pairs.size() - 1).value : 0;
    double least = Math.max(0, Math.max(noise, share * pairs.get(0).value));
    double[][] power = new double[symmetric.length][symmetric.length];
    for (Eigenpair pair : pairs) {
      double value = Math.pow(pair.value, exponent);
      for (int i = 0; i < power.length && pair.value > least; i++) {
        Rows.add(power[i], power.length, value * pair.vector[i], pair.vector);
      }
    }
    return power;
  }

  private static DMatrixRMaj withoutNegativeEigenvalues(DMatrixRMaj symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = decompose(symmetric);
    DMatrixRMaj sum = symmetric.createLike();
    for (int i = 0; i < symmetric.numRows; i++) {
      DMatrixRMaj vector = eigen.getEigenVector(i);
      CommonOps_DDRM.multAddTransB(Math.max(0, eigen.getEigenvalue(i).real), vector, vector, sum);
    }
    return sum;
  }

  private static EigenDecomposition_F64<DMatrixRMaj> decompose(DMatrixRMaj symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
    if (!eigen.decompose(symmetric.copy())) {
      throw new IllegalStateException("The eigenvalues did not converge.");
    }
    return eigen;
  }
}
