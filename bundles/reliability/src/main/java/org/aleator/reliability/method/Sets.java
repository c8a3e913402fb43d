package org.aleator.reliability.method;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.sampling.Design;
import org.aleator.field.sampling.Sampling;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/**
 * A study's {@code sampling}, over all its normals, in independent sets whose scatter gives the
 * standard errors.
 */
final class Sets {
  private static final int WANTED = 10;
  private static final int LEAST = 4;

  /** A Sobol design is scrambled anew at each multiple of this. */
  private static final long SOBOL_PERIOD = 1 << 30;

  final String name;
  final long size;

  /** Whole sets. */
  final long samples;

  final List<String> warnings;

  private final int[] counts;
  private final Design design;

  Sets(Model model) {
    int asked = Draws.samples(model, 1);
    Settings given = model.study.settings().find("sampling").orElse(Settings.of("random"));
    int wanted = Math.max(2, asked / WANTED);
    Sampling sampling = new Sampling(given, model.seed, wanted);
    name = sampling.name();
    int[] blocks =
        IntStream.range(0, model.counts().length)
            .filter(block -> model.counts()[block] > 0)
            .toArray();
    counts = Arrays.stream(blocks).map(block -> model.counts()[block]).toArray();
    design =
        sampling.design(
            Arrays.stream(blocks)
                .mapToObj(block -> model.stream("sets of " + Model.BLOCKS.get(block)))
                .toList(),
            counts);
    size = name.equals("sobol") ? Integer.highestOneBit(wanted) : design.setSize();
    samples = (asked + size - 1) / size * size;
    if (!isRandom() && asked < LEAST * size) {
      throw given.error(
          "This sampling comes in sets of "
              + size
              + ", and its error is known only from "
              + LEAST
              + " sets or more.",
          "Give at least " + LEAST * size + " 'samples', or choose another sampling.");
    }
    warnings = design.warnings();
  }

  boolean isRandom() {
    return name.equals("random");
  }

  Trial trial(long number) {
    if (isRandom()) {
      return Trial.of(number);
    }
    DoubleBuffer all = DoubleBuffer.wrap(new double[Arrays.stream(counts).sum()]);
    for (int block = 0; block < counts.length; block++) {
      double[] normals = new double[counts[block]];
      design.fill(
          name.equals("sobol") ? number / size * SOBOL_PERIOD + number % size : number,
          block,
          normals);
      all.put(normals);
    }
    return Trial.at(Trial.numbered("sample", number), all.array());
  }
}
