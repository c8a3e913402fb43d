package org.aleator.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Models;
import org.aleator.field.correlation.ProfileCheck;
import org.aleator.field.generator.MethodChoice;

/** The correlation models and generator methods of other bundles, which may go at any time. */
final class Extensions {
  final Set<Runnable> listeners = new CopyOnWriteArraySet<>();
  private final List<Registered> registered = new CopyOnWriteArrayList<>();

  private static final class Registered {
    final Object service;
    volatile boolean gone;

    Registered(Object service) {
      this.service = service;
    }
  }

  void add(Object service) {
    registered.add(new Registered(service));
    listeners.forEach(Runnable::run);
  }

  @SuppressWarnings("ReferenceEquality") // Equal services may come from different bundles.
  void remove(Object service) {
    registered.stream()
        .filter(each -> each.service == service)
        .findFirst()
        .ifPresent(
            each -> {
              each.gone = true;
              registered.remove(each);
            });
    listeners.forEach(Runnable::run);
  }

  Lease lease() {
    return new Lease(List.copyOf(registered));
  }

  /** What one field may use, and what it has used. */
  static final class Lease {
    final List<CorrelationModel> models = new ArrayList<>(Models.BUILT_IN);
    final List<GeneratorMethod> methods = new ArrayList<>(MethodChoice.BUILT_IN);
    private final Map<String, Registered> used = new ConcurrentHashMap<>();

    private Lease(List<Registered> registered) {
      // A service that is both a model and a method is registered twice.
      Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Registered each : registered.stream().filter(one -> seen.add(one.service)).toList()) {
        if (each.service instanceof CorrelationModel model) {
          Runnable onUse =
              use(models, CorrelationModel::name, "correlation model", model.name(), each);
          models.add(new WatchedModel(model.name(), model.keys(), model, onUse));
        }
        if (each.service instanceof GeneratorMethod method) {
          Runnable onUse = use(methods, GeneratorMethod::name, "method", method.name(), each);
          methods.add(new WatchedMethod(method.name(), method.keys(), method, onUse));
        }
      }
    }

    /**
     * Returns what happens when a study names an extension. It also hides any other of that name.
     */
    private <T> Runnable use(
        List<T> others,
        Function<T, String> nameOf,
        String kind,
        String name,
        Registered extension) {
      if (others.removeIf(other -> nameOf.apply(other).equals(name))) {
        return () -> {
          throw new InputException(
              "More than one " + kind + " has the name '" + name + "'.",
              "Rename the extension, or remove it.");
        };
      }
      return () -> used.put(kind + " '" + name + "'", extension);
    }

    Optional<String> lost() {
      return used.entrySet().stream()
          .filter(entry -> entry.getValue().gone)
          .map(Map.Entry::getKey)
          .findFirst();
    }

    void check() {
      lost()
          .ifPresent(
              what -> {
                throw new IllegalStateException(
                    "The "
                        + what
                        + " was removed while this field used it. Start its bundle, and open the"
                        + " study again.");
              });
    }
  }

  private record WatchedModel(
      String name, List<String> keys, CorrelationModel model, Runnable onUse)
      implements CorrelationModel {
    @Override
    public Profile profile(Settings correlation, int dimension) {
      onUse.run();
      return ProfileCheck.checked(model.profile(correlation, dimension), name, correlation);
    }
  }

  private record WatchedMethod(
      String name, List<String> keys, GeneratorMethod method, Runnable onUse)
      implements GeneratorMethod {
    @Override
    public Generator prepare(Covariance target, Settings options, Parallel parallel) {
      onUse.run();
      return method.prepare(target, options, parallel);
    }
  }
}
