package org.aleator.field.correlation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.numerics.Figures;
import org.aleator.numerics.GaussRule;
import org.aleator.numerics.Rows;

/** The form of a study's {@code spectrum}: a density of the wave number's length, in any scale. */
public record SpectralShape(DoubleUnaryOperator density, List<Double> knots) {
  private static final int SEGMENTS = 4096;
  private static final Map<String, List<String>> FORMS =
      new TreeMap<>(
          Map.of(
              "band",
              List.of("from", "to"),
              "kaimal",
              List.of("length", "to"),
              "peaked",
              List.of("length")));

  /** Reads a table or a named form, and refuses keys other than its own and {@code common}. */
  public static SpectralShape of(Settings spectrum, Study study, List<String> common) {
    if (spectrum.find("form").isEmpty()) {
      spectrum.allowKeys(Stream.concat(Stream.of("file", "form"), common.stream()).toList());
      WaveTable table = WaveTable.ofSpectrum(spectrum.get("file"), study);
      if (table.has("achieved") && spectrum.find("of").isEmpty()) {
        throw spectrum.error(
            "This file holds a Gaussian spectrum that a solver found.",
            "Add 'of: gaussian', or give it as the solver's 'start'.");
      }
      return new SpectralShape(k -> table.within("S", k), table.waveNumbers());
    }
    String form = spectrum.get("form").choice(FORMS.keySet());
    spectrum.allowKeys(
        Stream.of(List.of("form"), FORMS.getOrDefault(form, List.of()), common)
            .flatMap(List::stream)
            .toList());
    if (form.equals("band")) {
      double from = spectrum.find("from").map(Settings::number).orElse(0.0);
      double to = spectrum.get("to").positive();
      if (from < 0 || from >= to) {
        throw spectrum.error("The band is empty, or starts below 0.", "Give 0 <= from < to.");
      }
      return between(from, to, k -> 1);
    }
    double length = spectrum.get("length").positive();
    return form.equals("peaked")
        ? between(0, 40 / length, k -> k * k * Math.exp(-length * k))
        : between(0, spectrum.get("to").positive(), k -> Math.pow(1 + length * k, -5.0 / 3));
  }

  private static SpectralShape between(double from, double to, DoubleUnaryOperator density) {
    return new SpectralShape(
        k -> k < from || k > to ? 0 : density.applyAsDouble(k),
        Figures.list(
            Rows.of(SEGMENTS + 1, i -> from + (to - from) * Math.pow((double) i / SEGMENTS, 2))));
  }

  /** Returns the wave number beyond which the density is 0. */
  double cutoff() {
    int last = knots.size() - 1;
    while (last > 1 && density.applyAsDouble((knots.get(last - 1) + knots.get(last)) / 2) == 0) {
      last--;
    }
    return knots.get(last);
  }

  /** Returns the integral of the density times k to a power. */
  double moment(int power) {
    GaussRule rule = GaussRule.legendre(3);
    double sum = 0;
    for (int i = 1; i < knots.size(); i++) {
      double width = knots.get(i) - knots.get(i - 1);
      for (int point = 0; point < rule.size(); point++) {
        double k = knots.get(i - 1) + width * rule.point(point);
        sum += width * rule.weight(point) * density.applyAsDouble(k) * Math.pow(k, power);
      }
    }
    return sum;
  }
}
