package org.aleator.history.spec;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Moments;
import org.aleator.numerics.Figures;

/** One recorded or simulated channel, with its targets on the study's time axis. */
public final class Channel {
  public final String name;
  public final Settings settings;
  public final ChannelLaw law;

  /** Its spectrum, in any scale. */
  public final Spectrum spectrum;

  /** E|X(k)|² for each bin. They add up to the variance; no caller may change them. */
  public final double[] powers;

  /** The record that it repeats. */
  public final Optional<Recording> known;

  /** The record that gives its spectrum. */
  public final Optional<Recording> source;

  /** The time by which it follows the earliest channel. */
  public final double delay;

  /** The time by which it follows its source. */
  public final double delayFromSource;

  final ChannelEntry entry;
  final Resolution resolution;
  final boolean rescaled;

  private final Optional<Envelope> envelope;
  private final TimeAxis axis;

  /** The nearest recorded channel lends what the entry leaves out. */
  Channel(
      ChannelEntry entry, double delay, Optional<Channel> lender, TimeAxis axis, Inputs inputs) {
    this.entry = entry;
    this.delay = delay;
    this.axis = axis;
    name = entry.name();
    settings = entry.settings();
    known = entry.known();
    envelope = settings.find("envelope").map(Envelope::of);
    Optional<Settings> given = settings.find("spectrum");
    Optional<Channel> borrowed = lender.filter(any -> given.isEmpty() && entry.record().isEmpty());
    Optional<Recording> own =
        given.isEmpty()
            ? entry.record()
            : given.get().find("record").map(file -> inputs.recordings.read(file, name));
    source = borrowed.isPresent() ? borrowed.get().source : own;
    delayFromSource =
        known.isPresent() ? 0 : delay - borrowed.map(other -> other.delay).orElse(0.0);
    spectrum =
        borrowed
            .map(other -> other.spectrum)
            .orElseGet(
                () ->
                    given.isEmpty() && own.isPresent()
                        ? SpectrumForms.ofRecord(own.get(), Settings.of(Map.of()))
                        : SpectrumForms.read(settings.get("spectrum"), name, inputs));
    resolution = new Resolution(spectrum, axis, given.orElse(settings));
    Settings keys = entry.law();
    boolean sized =
        Stream.of("std", "cov").anyMatch(key -> keys.find(key).isPresent())
            || (keys.find("distribution").isPresent() && StationaryLaw.impliesMoments(keys));
    Optional<Recording> record = entry.record().or(() -> borrowed.flatMap(other -> other.known));
    boolean bySpectrum = spectrum.hasScale && (given.isPresent() && own.isEmpty());
    requireOneSize(sized, spectrum.hasScale || record.isPresent());
    Moments shape = record.map(Recording::moments).orElse(new Moments(0, 1, 0, 3));
    double deviation =
        bySpectrum
            ? Math.sqrt(resolution.held)
            : record.or(() -> own).map(each -> each.moments().deviation()).orElse(1.0);
    Moments usual =
        borrowed
            .map(other -> other.law.moments)
            .orElse(new Moments(shape.mean(), deviation, shape.skewness(), shape.kurtosis()));
    law =
        borrowed.isPresent() && keys.keys().isEmpty()
            ? borrowed.get().law
            : ChannelLaw.of(keys, usual, record, name, inputs);
    rescaled = sized || !bySpectrum;
    powers =
        Moments.scaled(
            resolution.powers, Math.pow(law.moments.deviation(), 2) / resolution.held, 0);
  }

  private void requireOneSize(boolean sized, boolean otherwise) {
    if (!sized && !otherwise) {
      throw settings.error("Nothing gives the size of '" + name + "'.", "Add 'std'.");
    }
    for (String key : SpectrumForms.SIZES) {
      if (sized && settings.find("spectrum").flatMap(given -> given.find(key)).isPresent()) {
        throw settings.error(
            "Both '" + key + "' and the distribution give the size of '" + name + "'.",
            "Keep one of the two.");
      }
    }
  }

  /** Tells whether an envelope shapes it. */
  public boolean hasEnvelope() {
    return envelope.isPresent();
  }

  /** Turns a simulated signal with the mean 0 into the channel's values, in place. */
  double[] finish(double[] signal) {
    double mean = law.moments.mean();
    for (int t = 0; t < signal.length; t++) {
      signal[t] =
          mean + signal[t] * (envelope.isPresent() ? envelope.get().at(t * axis.step - delay) : 1);
    }
    return signal;
  }

  /** Returns as much of its record as the time axis holds. */
  public double[] recorded() {
    return Arrays.copyOf(
        known.orElseThrow().values(), Math.min(axis.points, known.orElseThrow().points()));
  }

  /** Returns what {@code summary.json} says about it. */
  public Map<String, Object> summary() {
    Map<String, Object> facts =
        new LinkedHashMap<>(Figures.map("target", law.moments.summary(), "delay", delay));
    facts.putAll(resolution.summary());
    entry
        .record()
        .or(() -> source)
        .ifPresent(record -> facts.put(known.isPresent() ? "record" : "like", record.summary()));
    return facts;
  }
}
