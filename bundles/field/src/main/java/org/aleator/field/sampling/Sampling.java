package org.aleator.field.sampling;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.aleator.api.Settings;
import org.aleator.numerics.NormalStream;

/** A study's {@code sampling}: where the standard normals of realization k come from. */
public final class Sampling {
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "random",
          List.of("name"),
          "preconditioned",
          List.of("name", "terms"),
          "latin-hypercube",
          List.of("name", "size"),
          "sobol",
          List.of("name"));

  private final String name;
  private final Settings options;
  private final long seed;
  private final int realizations;

  /** Reads a name, or a mapping with {@code name} and options. */
  public Sampling(Settings sampling, long seed, int realizations) {
    this.seed = seed;
    this.realizations = realizations;
    name =
        (sampling.isMapping() ? sampling.get("name") : sampling)
            .choice(new TreeSet<>(KEYS.keySet()));
    options = sampling.isMapping() ? sampling : Settings.of(Map.of(), sampling.origin());
    options.allowKeys(KEYS.getOrDefault(name, List.of()));
  }

  /**
   * Returns the design for some Gaussian fields, given the stream and the number of normals of
   * each.
   */
  public Design design(List<NormalStream> streams, int[] counts) {
    return switch (name) {
      case "preconditioned" ->
          new Preconditioning(options, new NormalStream(seed, name), counts, realizations);
      case "latin-hypercube" ->
          new LatinHypercube(
              streams,
              options
                  .find("size")
                  .map(size -> (int) size.integer(1, 1 << 30))
                  .orElse(Math.min(1 << 30, realizations)));
      case "sobol" -> new SobolDesign(streams, counts);
      default -> (index, field, normals) -> streams.get(field).fill(index, normals);
    };
  }

  /** Returns the name. */
  public String name() {
    return name;
  }
}
