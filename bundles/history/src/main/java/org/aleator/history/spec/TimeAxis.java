package org.aleator.history.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Settings;
import org.aleator.history.record.Recording;
import org.aleator.numerics.RealFourier;

/** Evenly spaced times from 0, and the frequencies of their Fourier series. */
public final class TimeAxis {
  private static final int MOST_POINTS = 1 << 24;

  public final double step;
  public final int points;
  public final RealFourier fourier;

  /** Plans the series. */
  public TimeAxis(double step, int points) {
    this.step = step;
    this.points = points;
    fourier = new RealFourier(points);
  }

  /** Reads a study's {@code time}. What it leaves out is taken from the shortest record. */
  static TimeAxis of(Settings study, List<Recording> records) {
    Optional<Recording> record = records.stream().min(Comparator.comparingInt(Recording::points));
    if (record.isPresent() && study.find("time").isEmpty()) {
      return new TimeAxis(record.get().step(), record.get().points());
    }
    Settings time = study.get("time");
    time.allowKeys(List.of("step", "points"));
    double step =
        record.isPresent() && time.find("step").isEmpty()
            ? record.get().step()
            : Quantities.moderate(time.get("step"));
    return new TimeAxis(
        step,
        record.isPresent() && time.find("points").isEmpty()
            ? record.get().points()
            : (int) time.get("points").integer(Recording.FEWEST_POINTS, MOST_POINTS));
  }

  /** Returns the number of frequencies, from 0 to half the sampling rate. */
  public int bins() {
    return fourier.bins();
  }

  /** Returns a bin's frequency in rad/s. */
  public double omega(double bin) {
    return 2 * Math.PI * bin / (points * step);
  }
}
