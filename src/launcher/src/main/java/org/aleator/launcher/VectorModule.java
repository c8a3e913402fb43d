package org.aleator.launcher;

/**
 * Makes the Vector API available. The flag {@code --add-modules} would do it too, but prints a
 * warning on every start that nothing turns off.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private static volatile boolean loadedLate;

  private VectorModule() {}

  /** Loads the module if the JVM lets it. Without it, scalar code gives the same bits. */
  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      loadedLate = true;
    } catch (ReflectiveOperationException e) {
      loadedLate = false;
    }
  }

  static boolean isLoaded() {
    return loadedLate || ModuleLayer.boot().findModule(NAME).isPresent();
  }
}
