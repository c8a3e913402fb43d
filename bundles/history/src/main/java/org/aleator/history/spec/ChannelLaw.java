package org.aleator.history.spec;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.history.record.Recording;
import org.aleator.history.record.Recordings;
import org.aleator.history.signal.Moments;
import org.aleator.numerics.Functions;
import org.jspecify.annotations.Nullable;

/** A channel's distribution: four moments, and a whole distribution where there is one. */
public final class ChannelLaw {
  public final Moments moments;

  /** Whether the study names a family that is more than its four moments. */
  public final boolean isFamily;

  private final Settings settings;
  private final Study study;
  private final @Nullable StationaryLaw family;
  private final Optional<Recording> record;

  private ChannelLaw(
      Moments moments,
      @Nullable StationaryLaw family,
      Optional<Recording> record,
      Settings settings,
      Study study) {
    this.moments = moments;
    this.family = family;
    this.record = record;
    this.settings = settings;
    this.study = study;
    isFamily = family != null && settings.find("skewness").isEmpty();
  }

  /** Reads a mapping with a property's keys; the moments that it leaves out are the usual ones. */
  static ChannelLaw of(
      Settings given, Moments usual, Optional<Recording> record, String channel, Inputs inputs) {
    given.allowKeys(StationaryLaw.keys());
    inputs.noteFile(given);
    boolean shaped = given.find("skewness").isPresent() || given.find("kurtosis").isPresent();
    Settings full =
        given.find("distribution").isPresent()
            ? given
            : with(given, "distribution", shaped ? "hermite" : "normal");
    if (shaped) {
      full = with(full, "skewness", usual.skewness());
      full = record.isPresent() ? with(full, "kurtosis", usual.kurtosis()) : full;
    }
    if (!StationaryLaw.impliesMoments(full)) {
      full = with(full, "mean", usual.mean());
      full = full.find("cov").isPresent() ? full : with(full, "std", usual.deviation());
    }
    boolean beyond = StationaryLaw.isBeyondHermite(full);
    StationaryLaw law =
        new StationaryLaw(
            beyond ? full.with("skewness", 0).with("kurtosis", 3) : full, inputs.study);
    double[] own = law.moments();
    if (!(own[1] > 1 / Recordings.LARGEST
        && own[1] + Math.abs(own[0]) < Recordings.LARGEST
        && own[1] > 1e-9 * Math.abs(own[0]))) {
      throw given.error(
          "The mean or the standard deviation is too large or too small to compute with.",
          "Choose other units.");
    }
    law.missedMoments("'" + channel + "'").ifPresent(inputs::warn);
    if (record.isPresent() && !shaped && given.find("distribution").isEmpty()) {
      return new ChannelLaw(
          new Moments(own[0], own[1], usual.skewness(), usual.kurtosis()),
          null,
          record,
          full,
          inputs.study);
    }
    boolean asked =
        shaped && full.find("model").filter(model -> model.text().equals("standard")).isEmpty();
    boolean normal = full.get("distribution").text().equals("normal");
    Moments moments =
        new Moments(
            own[0],
            own[1],
            asked ? full.get("skewness").number() : normal ? 0 : own[2],
            asked
                ? full.find("kurtosis").map(Settings::number).orElse(own[3])
                : normal ? 3 : own[3]);
    return new ChannelLaw(moments, beyond ? null : law, Optional.empty(), full, inputs.study);
  }

  /** Sets a key that is missing. */
  private static Settings with(Settings owner, String key, Object value) {
    return owner.find(key).isPresent()
        ? owner
        : owner.with(key, Settings.of(value, owner.origin()));
  }

  /** Tells whether it is a normal distribution. */
  public boolean isNormal() {
    return moments.skewness() == 0 && moments.kurtosis() == 3;
  }

  /** Tells whether its shape is a record's. */
  public boolean isMeasured() {
    return record.isPresent();
  }

  /**
   * Returns the family, or else the Hermite model of the moments; refuses moments that have none.
   */
  public StationaryLaw translation() {
    if (family != null) {
      return family;
    }
    Settings hermite =
        with(
            with(settings.with("distribution", "hermite"), "skewness", moments.skewness()),
            "kurtosis",
            moments.kurtosis());
    if (StationaryLaw.isBeyondHermite(hermite)) {
      throw settings.error(
          "No increasing Hermite cubic has " + moments.shape() + ".",
          "Match the moments by spectral-correction, or use the maximum-entropy distribution.");
    }
    return new StationaryLaw(hermite, study);
  }

  /** Returns its increasing function of a standard normal, with the mean 0 and the deviation 1. */
  public DoubleUnaryOperator ofNormal() {
    if (record.isPresent()) {
      double[] sorted =
          record
              .get()
              .moments()
              .standardised(Arrays.stream(record.get().values()).sorted().toArray());
      double[] scores = StationaryLaw.normalScores(sorted.length);
      return z -> Functions.between(scores, sorted, z);
    }
    StationaryLaw law = translation();
    return z -> (law.value(z) - moments.mean()) / moments.deviation();
  }

  /** Tells whether a value lies within the distribution's range. */
  public boolean admits(double value) {
    return family == null || family.admits(value);
  }
}
