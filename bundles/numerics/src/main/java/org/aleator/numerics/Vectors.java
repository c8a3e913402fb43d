package org.aleator.numerics;

/**
 * The vector kernels where the JVM has {@code jdk.incubator.vector}, and else the scalar ones.
 * Loaded on first use.
 */
final class Vectors {
  /** Without the optimising compiler, vectors are many times slower than scalars. */
  private static final boolean COMPILED =
      !System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted).*");

  static final PanelKernel PANELS = load("VectorKernel", PanelKernel.class, new ScalarKernel());
  static final Butterflies BUTTERFLIES =
      PANELS instanceof ScalarKernel
          ? new ScalarButterflies()
          : load("VectorButterflies", Butterflies.class, new ScalarButterflies());

  static final PairKernel PAIRS =
      PANELS instanceof ScalarKernel
          ? new ScalarPairs()
          : load("VectorPairs", PairKernel.class, new ScalarPairs());

  private Vectors() {}

  private static <T> T load(String name, Class<T> type, T scalar) {
    if (!COMPILED) {
      return scalar;
    }
    try {
      return Class.forName(type.getPackageName() + "." + name)
          .asSubclass(type)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return scalar;
    }
  }
}
