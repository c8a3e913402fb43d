package org.aleator.reliability.method;

import java.util.List;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.run.Runner;

/**
 * A way from responses to a failure probability. Its trials depend only on the study and on earlier
 * outcomes.
 */
public interface Method {
  /** Runs all of it. */
  Estimate run(Runner runner);

  /** Asks for one shard's solves. */
  void runShard(Runner runner, Shard shard);

  /** Returns the study's method, and refuses the keys that it would ignore. */
  static Method of(Model model, Parallel parallel) {
    Settings options = model.options;
    String name =
        options
            .find("method")
            .map(value -> value.choice(List.of("monte-carlo", "subset", "form", "importance")))
            .orElse("monte-carlo");
    List<String> idle =
        switch (name) {
          case "subset" -> List.of("target-cov");
          case "form" -> List.of("target-cov", "runs");
          default -> List.of("runs");
        };
    idle.stream()
        .filter(key -> options.find(key).isPresent())
        .findFirst()
        .ifPresent(
            key -> {
              throw options
                  .get(key)
                  .error(
                      "The method " + name + " takes no '" + key + "'.",
                      "Remove it, or choose another method.");
            });
    Sets sets = new Sets(model);
    if (!sets.isRandom() && !name.equals("monte-carlo")) {
      throw model
          .study
          .settings()
          .get("sampling")
          .error(
              "The method " + name + " draws its own normals.",
              "Remove 'sampling', or use monte-carlo.");
    }
    return switch (name) {
      case "subset" -> new Subset(model, parallel);
      case "form" -> new Form(model);
      case "importance" -> new Importance(model, parallel);
      default -> new MonteCarlo(model, sets, parallel);
    };
  }
}
