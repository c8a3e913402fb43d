package org.aleator.field.container;

import java.nio.file.Path;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.field.FieldService;
import org.aleator.numerics.Figures;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Publishes the field of one factory configuration as a service. It prepares on a thread of its
 * own, and again when a model or method comes or goes, since bundles start in any order.
 */
@Component(
    service = ConfiguredStudy.class,
    immediate = true,
    configurationPid = "org.aleator.study",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ConfiguredStudy {
  final String name;
  private final BundleContext context;
  private final FieldService provider;
  private final StudyReader reader;
  private final Map<String, Object> configuration;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(ConfiguredStudy::daemon);
  private final Runnable listener = this::schedule;
  private @Nullable ServiceRegistration<RandomField> registration;
  private volatile @Nullable RandomField field;
  private volatile String state = "preparing";

  /** Starts preparing the study. */
  @Activate
  public ConfiguredStudy(
      BundleContext context,
      Map<String, Object> configuration,
      @Reference FieldService provider,
      @Reference StudyReader reader) {
    this.context = context;
    this.configuration = configuration;
    this.provider = provider;
    this.reader = reader;
    name =
        String.valueOf(
            configuration.getOrDefault("name", configuration.getOrDefault("study", "unnamed")));
    provider.listeners().add(listener);
    schedule();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "aleator-study");
    thread.setDaemon(true);
    return thread;
  }

  private void schedule() {
    try {
      thread.execute(this::refresh);
    } catch (RejectedExecutionException e) {
      state = "removed";
    }
  }

  private void refresh() {
    RandomField known = field;
    if (known != null && !provider.isStale(known)) {
      return;
    }
    withdraw("preparing");
    try {
      publish(provider.open(study()));
    } catch (RuntimeException | OutOfMemoryError e) {
      state = "error: " + (e instanceof InputException ? e.getMessage() : e);
      if (!thread.isShutdown()) {
        System.getLogger("org.aleator")
            .log(System.Logger.Level.WARNING, "Study '" + name + "': " + state);
      }
    }
  }

  private Study study() {
    Object file = configuration.get("study");
    if (file == null) {
      throw new InputException("The configuration lacks 'study'.", "Set it to the study's file.");
    }
    Study study = reader.read(Path.of(file.toString()));
    Object seed = configuration.get("seed");
    return seed == null ? study : study.with("seed", seed);
  }

  @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
  private synchronized void publish(RandomField prepared) {
    if (thread.isShutdown()) {
      return;
    }
    Hashtable<String, Object> properties = new Hashtable<>(configuration);
    // By OSGi's convention, a key with a leading dot is private.
    properties.keySet().removeIf(key -> key.startsWith(".") || key.startsWith("component."));
    properties.put("name", name);
    properties.put("properties", prepared.properties());
    field = prepared;
    state =
        Figures.count(prepared.layout().rowCount(), "row")
            + " of "
            + String.join(", ", prepared.properties())
            + "; "
            + Figures.count(prepared.warnings().size(), "warning");
    registration = context.registerService(RandomField.class, prepared, properties);
  }

  private synchronized void withdraw(String reason) {
    field = null;
    state = reason;
    if (registration != null) {
      registration.unregister();
      registration = null;
    }
  }

  String state() {
    return state;
  }

  Optional<RandomField> field() {
    return Optional.ofNullable(field);
  }

  @Deactivate
  void deactivate() {
    provider.listeners().remove(listener);
    thread.shutdownNow();
    withdraw("removed");
  }
}
