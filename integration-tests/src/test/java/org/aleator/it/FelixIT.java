package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aleator.api.Execution;
import org.aleator.api.FieldProvider;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Study;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TrussIdentifier;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles in a container that is not Aleator's own launcher. */
@Isolated
class FelixIT {
  /** Large enough for JTransforms to start its own threads, were it allowed to. */
  private static final Study GRID =
      Study.of(
          Map.of(
              "version",
              1,
              "grid",
              Map.of("size", List.of(40, 40), "cells", List.of(256, 256)),
              "support",
              "centroid",
              "regions",
              Map.of(
                  "all",
                  Map.of(
                      "correlation",
                      Map.of("model", "exponential", "theta", 2),
                      "properties",
                      Map.of("E", Map.of("distribution", "gamma", "mean", 30, "cov", 0.3))))));

  private final List<Bundle> own = new ArrayList<>();
  private Felix felix;

  @TempDir Path storage;

  private void launch(boolean shareApi) throws Exception {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "felix.service.urlhandlers",
                "false",
                "felix.resolver.parallelism",
                "1"));
    if (shareApi) {
      settings.put(
          Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
          "org.aleator.api;org.aleator.api.spi;org.aleator.api.truss;version=1.0.0");
    }
    felix = new Felix(settings);
    felix.start();
    List<Bundle> all = new ArrayList<>();
    for (String jar : Programs.names(Programs.HOME.resolve("bundles"))) {
      if (jar.endsWith(".jar") && !(shareApi && jar.equals("aleator-api.jar"))) {
        all.add(
            felix
                .getBundleContext()
                .installBundle(Programs.HOME.resolve("bundles").resolve(jar).toUri().toString()));
      }
    }
    for (Bundle bundle : all) {
      bundle.start();
    }
    all.stream()
        .filter(bundle -> bundle.getSymbolicName().startsWith("org.aleator."))
        .forEach(own::add);
  }

  @AfterEach
  void stop() throws BundleException, InterruptedException {
    felix.stop();
    felix.waitForStop(0);
  }

  private RandomField open() {
    BundleContext context = felix.getBundleContext();
    return context.getService(context.getServiceReference(FieldProvider.class)).open(GRID);
  }

  private List<Identification.Bar> identify() {
    BundleContext context = felix.getBundleContext();
    return context
        .getService(context.getServiceReference(TrussIdentifier.class))
        .identify(Programs.TRUSSES.resolve("tower/truss.yaml"))
        .bars();
  }

  private static double[] last(RandomField field) {
    List<Realization> drawn = new ArrayList<>();
    field.sample(0, 20, Execution.defaults().withThreads(3), drawn::add);
    return drawn.get(19).values("E");
  }

  private static List<Thread> threadsSince(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !before.contains(thread))
        .toList();
  }

  @Test
  void bundlesStopRestartAndLeaveNoThread() throws Exception {
    Set<Thread> beforeFelix = Thread.getAllStackTraces().keySet();
    launch(true);
    Set<Thread> beforeWork = Thread.getAllStackTraces().keySet();
    double[] first = last(open());
    List<Identification.Bar> bars = identify();
    for (int round = 0; round < 2; round++) {
      RandomField stale = open();
      assertFalse(threadsSince(beforeWork).isEmpty());
      for (Bundle bundle : own) {
        bundle.stop();
      }
      assertEquals(List.of(), threadsSince(beforeWork));
      assertNull(felix.getBundleContext().getServiceReference(FieldProvider.class));
      assertTrue(
          assertThrows(IllegalStateException.class, () -> last(stale))
              .getMessage()
              .contains("stopped"));
      for (Bundle bundle : own) {
        bundle.start();
      }
      assertArrayEquals(first, last(open()));
      assertEquals(bars, identify());
    }
    stop();
    for (Thread thread : threadsSince(beforeFelix)) {
      thread.join(10_000);
    }
    assertEquals(List.of(), threadsSince(beforeFelix));
  }

  @Test
  void theApiResolvesAsABundleAndIsAllThatIsPublic() throws Exception {
    launch(false);
    assertEquals(
        1,
        felix
            .getBundleContext()
            .getAllServiceReferences(FieldProvider.class.getName(), null)
            .length);
    Set<Object> exported =
        own.stream()
            .flatMap(
                bundle ->
                    bundle
                        .adapt(BundleWiring.class)
                        .getCapabilities("osgi.wiring.package")
                        .stream())
            .filter(export -> !export.getDirectives().containsKey(Constants.MANDATORY_DIRECTIVE))
            .map(export -> export.getAttributes().get("osgi.wiring.package"))
            .collect(Collectors.toSet());
    assertEquals(
        Set.of("org.aleator.api", "org.aleator.api.spi", "org.aleator.api.truss"), exported);
  }
}
