package org.aleator.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.MeshReader;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.api.spi.ResultWriter;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.Framework;

/**
 * Aleator's bundles, running in a Felix of their own, for a Java host that is not an OSGi
 * container. The host and the bundles share the {@code org.aleator.api} classes on the host's class
 * path.
 */
public final class Aleator implements AutoCloseable {
  private static final String API_BUNDLE = "aleator-api.jar";

  private static final List<Class<?>> EXTENSIONS =
      List.of(
          CorrelationModel.class,
          GeneratorMethod.class,
          MeshReader.class,
          ResultWriter.class,
          ResponseSolver.class);

  private final Path storage;
  private final Framework framework;

  private Aleator(Path bundles) throws IOException {
    String exports;
    try (JarFile api = new JarFile(bundles.resolve(API_BUNDLE).toFile())) {
      exports = api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
    }
    if (VectorModule.isLoaded()) {
      exports += "," + VectorModule.NAME;
    }
    storage = Files.createTempDirectory("aleator-");
    Map<String, Object> settings = new HashMap<>();
    settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports);
    // Felix would otherwise take over the host's URL handlers.
    settings.put("felix.service.urlhandlers", "false");
    // Its resolver's threads would outlive the framework by a minute.
    settings.put("felix.resolver.parallelism", "1");
    framework = new Felix(settings);
  }

  /**
   * Starts every bundle in {@code home/bundles}, where home is what {@code aleator home} prints.
   */
  public static Aleator start(Path home) throws IOException {
    Path bundles = home.toAbsolutePath().resolve("bundles");
    if (!Files.isRegularFile(bundles.resolve(API_BUNDLE))) {
      throw new IOException(
          "There is no Aleator in " + home + ". Give the folder that 'aleator home' prints.");
    }
    Aleator aleator = new Aleator(bundles);
    try {
      aleator.startBundles(bundles);
      return aleator;
    } catch (BundleException | IOException | RuntimeException e) {
      aleator.close();
      throw new IOException("Cannot start the bundles in " + bundles + ": " + e.getMessage(), e);
    }
  }

  private void startBundles(Path folder) throws BundleException, IOException {
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path jar :
          files
              .filter(file -> file.toString().endsWith(".jar") && !file.endsWith(API_BUNDLE))
              .sorted()
              .toList()) {
        // A reference is run where it lies, with no copy in the framework's storage.
        bundles.add(
            framework
                .getBundleContext()
                .installBundle("reference:file:" + jar.toString().replace("%", "%25")));
      }
    }
    for (Bundle bundle : bundles) {
      if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
      }
    }
  }

  /** Returns a service, such as {@link org.aleator.api.FieldProvider}. */
  public <T> T service(Class<T> type) {
    return service(type, null);
  }

  <T> T service(Class<T> type, @Nullable String filter) {
    BundleContext context = context();
    try {
      return context.getServiceReferences(type, filter).stream()
          .max(Comparator.naturalOrder())
          .map(context::getService)
          .orElseThrow(
              () -> new IllegalStateException("No bundle provides " + type.getName() + "."));
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /**
   * Registers the host's own extension, until the result or Aleator is closed.
   *
   * @throws IllegalArgumentException if the type is not one that a host may implement
   */
  public <T> Registration register(Class<T> type, T extension) {
    BundleContext context = context();
    if (!EXTENSIONS.contains(type)) {
      throw new IllegalArgumentException(
          type.getName()
              + " is no type of extension. Use one of "
              + EXTENSIONS.stream().map(Class::getSimpleName).toList()
              + ".");
    }
    ServiceRegistration<T> service = context.registerService(type, extension, null);
    AtomicBoolean open = new AtomicBoolean(true);
    return () -> {
      if (open.getAndSet(false) && framework.getState() == Bundle.ACTIVE) {
        service.unregister();
      }
    };
  }

  /** A registered extension. */
  public interface Registration extends AutoCloseable {
    /** Removes it. Closing twice does nothing. */
    @Override
    void close();
  }

  private BundleContext context() {
    BundleContext context = framework.getBundleContext();
    if (context == null) {
      throw new IllegalStateException("Aleator is closed.");
    }
    return context;
  }

  /** Stops the bundles and their threads, and removes the framework's temporary files. */
  @Override
  public void close() throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      framework.stop();
      framework.waitForStop(0);
    } catch (BundleException e) {
      throw new IOException("Cannot stop the bundles: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      removeStorage();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  void removeStorage() throws IOException {
    if (Files.exists(storage)) {
      try (Stream<Path> files = Files.walk(storage)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
