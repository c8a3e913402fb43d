package org.aleator.numerics;

/**
 * The vector kernels where the JVM has {@code jdk.incubator.vector}, and else the scalar ones.
 * Loaded on first use.
 */
final class Vectors {
  static final PanelKernel PANELS = load("VectorKernel", PanelKernel.class, new ScalarKernel());
  static final Butterflies BUTTERFLIES =
      PANELS instanceof ScalarKernel
          ? new ScalarButterflies()
          : load("VectorButterflies", Butterflies.class, new ScalarButterflies());

  private Vectors() {}

  private static <T> T load(String name, Class<T> type, T scalar) {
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
