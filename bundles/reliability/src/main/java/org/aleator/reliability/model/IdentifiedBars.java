package org.aleator.reliability.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.api.truss.Identification;
import org.aleator.numerics.Rows;
import org.aleator.truss.JointStiffness;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.Truss;

/**
 * Each bar's identified EA as a lognormal variable, with the median and the correlations that the
 * test gives.
 */
final class IdentifiedBars implements Scalars {
  private static final double MOST_SPREAD = 0.3;

  private final Truss truss;
  private final JointStiffness joint;
  private final int[] bars;
  private final double[] medians;
  private final double[] spreads;

  /** Identifies the truss, and keeps the bars whose stiffness the study does not give. */
  IdentifiedBars(
      TrussTest test, int[] bars, Settings place, Parallel parallel, List<String> warnings) {
    this.bars = bars;
    truss = test.truss();
    joint = JointStiffness.of(test, parallel);
    Identification found = joint.identification;
    if (!found.fits()) {
      throw place.error(
          "The truss's stiffnesses cannot be used. " + found.warnings().get(0),
          "Run 'aleator identify' on the test until it fits.");
    }
    int[] unknown = with(Identification.Status.AMBIGUOUS, Identification.Status.UNIDENTIFIABLE);
    if (unknown.length > 0) {
      throw place.error(
          "The test does not settle the stiffness of " + truss.barNames(unknown) + ".",
          "Give each a number or a variable, as in 'bars: {"
              + truss.id(unknown[0])
              + ": 70e6}', or add a load case.");
    }
    List<Identification.Estimate> estimates =
        Arrays.stream(bars)
            .mapToObj(bar -> found.bars().get(bar).stiffness().orElseThrow())
            .toList();
    medians = estimates.stream().mapToDouble(Identification.Estimate::value).toArray();
    // The interval is skewed, and wider if the noise was estimated. Its soft end is the one that
    // matters.
    spreads =
        estimates.stream()
            .mapToDouble(
                ea ->
                    Math.max(
                        ea.std() / ea.value(),
                        Math.log(ea.value() / Math.max(ea.low(), ea.value() / 100)) / 1.96))
            .toArray();
    found.warnings().forEach(warning -> warnings.add("In the truss test: " + warning));
    int[] vague =
        IntStream.range(0, bars.length)
            .filter(k -> spreads[k] > MOST_SPREAD)
            .map(k -> bars[k])
            .toArray();
    if (vague.length > 0) {
      warnings.add(
          "The test fixes "
              + truss.barNames(vague)
              + " to no better than 30%, so the lognormal tails assumed there are a guess.");
    }
    int[] local = with(Identification.Status.LOCAL_DAMAGE);
    if (local.length > 0) {
      warnings.add(
          "The damage in "
              + truss.barNames(local)
              + " is local, so the strain there exceeds that of the uniform bar which stands for"
              + " it.");
    }
  }

  private int[] with(Identification.Status... statuses) {
    return Arrays.stream(bars)
        .filter(bar -> List.of(statuses).contains(joint.identification.bars().get(bar).status()))
        .toArray();
  }

  @Override
  public List<String> names() {
    return Arrays.stream(bars).mapToObj(bar -> TrussInput.variable(truss.id(bar))).toList();
  }

  @Override
  public int normalCount() {
    return joint.normalCount();
  }

  @Override
  public double[] values(double[] normals) {
    return Rows.of(
        bars.length, k -> medians[k] * StrictMath.exp(spreads[k] * joint.error(bars[k], normals)));
  }
}
