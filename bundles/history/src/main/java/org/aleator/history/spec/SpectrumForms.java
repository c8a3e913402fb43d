package org.aleator.history.spec;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.field.correlation.SpectralShape;
import org.aleator.field.correlation.WaveTable;
import org.aleator.history.record.Recording;
import org.aleator.history.record.Recordings;
import org.aleator.history.signal.Burg;
import org.aleator.history.signal.Welch;
import org.aleator.numerics.Rows;

/** Reads a channel's {@code spectrum}: a named form, a table or a record. */
final class SpectrumForms {
  private static final List<String> FORMS =
      List.of(
          "kaimal",
          "davenport",
          "von-karman",
          "jonswap",
          "kanai-tajimi",
          "clough-penzien",
          "band",
          "peaked");

  /** The keys by which a form gets its size. */
  static final List<String> SIZES = List.of("friction-velocity", "significant-height", "intensity");

  private static final int DECADES = 8;
  private static final int KNOTS_PER_DECADE = 300;

  private SpectrumForms() {}

  static Spectrum read(Settings given, String channel, Inputs inputs) {
    if (given.find("record").isPresent()) {
      given.allowKeys(
          List.of("record", "to", "burg", given.find("burg").isPresent() ? "burg" : "segment"));
      return ended(
          ofRecord(inputs.recordings.read(given.get("record"), channel), given),
          given,
          channel,
          inputs);
    }
    if (given.find("form").isEmpty()) {
      return table(given, inputs);
    }
    String form = given.get("form").choice(FORMS);
    if (form.equals("band")
        || form.equals("peaked")
        || (form.equals("kaimal")
            && given.find("speed").isEmpty()
            && given.find("to").isPresent())) {
      SpectralShape shape = SpectralShape.of(given, inputs.study, List.of());
      return new Spectrum(shape.density(), array(shape.knots()), false);
    }
    Spectrum whole =
        switch (form) {
          case "kaimal" -> kaimal(given);
          case "davenport" -> davenport(given);
          case "von-karman" -> vonKarman(given);
          case "jonswap" -> jonswap(given);
          default -> ground(given, form.equals("clough-penzien"));
        };
    return ended(whole, given, channel, inputs);
  }

  private static Spectrum ended(Spectrum whole, Settings given, String channel, Inputs inputs) {
    Spectrum part = given.find("to").map(to -> whole.upTo(Quantities.omega(to))).orElse(whole);
    if (part.variance() < 0.8 * whole.variance()) {
      inputs.warn(
          "'to' removes "
              + Quantities.percent(1 - part.variance() / whole.variance())
              + " of the variance from the spectrum of '"
              + channel
              + "'. Check its unit.");
    }
    return part;
  }

  static Spectrum ofRecord(Recording record, Settings options) {
    return options
        .find("burg")
        .map(
            order ->
                Spectrum.burg(
                    record.values(),
                    record.step(),
                    Burg.order(order, record.points()),
                    record.moments().deviation()))
        .orElseGet(
            () ->
                Spectrum.welch(
                    record.values(), record.step(), Welch.ofTarget(options, record.points())));
  }

  private static Spectrum table(Settings given, Inputs inputs) {
    given.allowKeys(List.of("file", "sides", "form", "record"));
    inputs.noteFile(given);
    WaveTable table = new WaveTable(given.get("file"), inputs.study, List.of("S"), List.of(), true);
    table.requireWithin("S", 0, Recordings.LARGEST);
    if (table.wasInHertz() && given.find("sides").isEmpty()) {
      throw given.error(
          "A table in Hz may be one-sided or two-sided.",
          "Add 'sides: 1' if the area under S is the variance, or 'sides: 2' if it is half of it.");
    }
    double factor =
        given.find("sides").map(sides -> sides.integer(1, 2)).orElse(2L)
            / (table.wasInHertz() ? 4 * Math.PI : 2);
    return new Spectrum(
        omega -> factor * table.within("S", omega), array(table.waveNumbers()), true);
  }

  private static double[] array(List<Double> values) {
    return Rows.of(values.size(), values::get);
  }

  /** Returns a form of ω/reference. */
  private static Spectrum shape(double reference, DoubleUnaryOperator form) {
    return new Spectrum(
        omega -> form.applyAsDouble(omega / reference),
        Rows.of(
            2 * DECADES * KNOTS_PER_DECADE + 1,
            i -> reference * Math.pow(10, (double) i / KNOTS_PER_DECADE - DECADES)),
        false);
  }

  private static void allow(Settings given, String... keys) {
    given.allowKeys(Stream.concat(Stream.of("form", "to"), Stream.of(keys)).toList());
  }

  /**
   * Returns a form of f·length/speed. Both forms that take a friction velocity have the variance
   * 6u².
   */
  private static Spectrum wind(Settings given, double length, DoubleUnaryOperator form) {
    Spectrum shape = shape(2 * Math.PI * Quantities.moderate(given.get("speed")) / length, form);
    return given
        .find("friction-velocity")
        .map(Quantities::moderate)
        .map(u -> shape.withVariance(6 * u * u))
        .orElse(shape);
  }

  private static Spectrum kaimal(Settings given) {
    boolean byLength = given.find("length").isPresent();
    if (byLength) {
      allow(given, "speed", "length");
    } else {
      allow(given, "speed", "height", "friction-velocity");
    }
    return wind(
        given,
        Quantities.moderate(given.get(byLength ? "length" : "height")),
        x -> Math.pow(1 + (byLength ? 6 : 50) * x, -5.0 / 3));
  }

  private static Spectrum davenport(Settings given) {
    allow(given, "speed", "length", "friction-velocity");
    return wind(
        given, Quantities.moderate(given, "length", 1200), x -> x * Math.pow(1 + x * x, -4.0 / 3));
  }

  private static Spectrum vonKarman(Settings given) {
    allow(given, "speed", "length");
    return wind(
        given, Quantities.moderate(given.get("length")), x -> Math.pow(1 + 70.8 * x * x, -5.0 / 6));
  }

  private static Spectrum jonswap(Settings given) {
    allow(given, "peak", "peak-factor", "significant-height");
    double gamma = Quantities.moderate(given, "peak-factor", 3.3);
    Spectrum shape =
        shape(
            Quantities.omega(given.get("peak")),
            x -> {
              double off = (x - 1) / (x <= 1 ? 0.07 : 0.09);
              return Math.exp(
                  -1.25 / (x * x * x * x)
                      - 5 * Math.log(x)
                      + Math.log(gamma) * Math.exp(-off * off / 2));
            });
    return given
        .find("significant-height")
        .map(Quantities::moderate)
        .map(height -> shape.withVariance(height * height / 16))
        .orElse(shape);
  }

  private static Spectrum ground(Settings given, boolean filtered) {
    if (filtered) {
      allow(given, "frequency", "damping", "intensity", "filter-frequency", "filter-damping");
    } else {
      allow(given, "frequency", "damping", "intensity");
    }
    double omega = Quantities.omega(given.get("frequency"));
    double damping = damping(given.get("damping"));
    double ratio = filtered ? omega / Quantities.omega(given.get("filter-frequency")) : 0;
    double filterDamping = filtered ? damping(given.get("filter-damping")) : 0;
    Spectrum shape =
        shape(
            omega,
            x ->
                (1 + 4 * damping * damping * x * x)
                    * resonance(x, damping)
                    * (filtered
                        ? Math.pow(ratio * x, 4) * resonance(ratio * x, filterDamping)
                        : 1));
    return given.find("intensity").map(Quantities::moderate).map(shape::times).orElse(shape);
  }

  private static double damping(Settings value) {
    if (value.positive() < 0.01 || value.positive() > 2) {
      throw value.error(
          "The damping ratio is " + value.text() + ".",
          "Give a share of the critical damping from 0.01 to 2, such as 0.6.");
    }
    return value.positive();
  }

  private static double resonance(double x, double damping) {
    return 1 / ((1 - x * x) * (1 - x * x) + 4 * damping * damping * x * x);
  }
}
