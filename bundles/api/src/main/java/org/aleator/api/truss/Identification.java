package org.aleator.api.truss;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Findings;
import org.osgi.annotation.versioning.ProviderType;

/** What a test says about each bar. */
@ProviderType
public interface Identification extends Findings {
  /** Returns the bars in the truss's order. */
  List<Bar> bars();

  /** Returns a bar, and refuses an id that is not there. */
  Bar bar(long id);

  /** Returns what is known of the groups whose bars the test cannot tell apart. */
  List<Combination> combinations();

  /** Tells whether the model explains the readings. If not, no number or status can be trusted. */
  boolean fits();

  /** A bar's result. */
  @ProviderType
  interface Bar {
    /** Returns its id. */
    long id();

    /** Returns the verdict. */
    Status status();

    /** Returns the axial stiffness EA that it should have. */
    double nominal();

    /**
     * Returns its EA, or nothing if it is unidentifiable. With local damage, this is the EA of the
     * uniform bar that stretches as much.
     */
    Optional<Estimate> stiffness();
  }

  /** A weighted sum of some bars' EA, or of their 1/EA. */
  @ProviderType
  interface Combination {
    /** Returns each bar's weight by its id. */
    Map<Long, Double> weights();

    /** Tells whether the sum is of 1/EA. */
    boolean ofReciprocals();

    /** Returns the sum. */
    Estimate value();
  }

  /** A value with its standard deviation and its 95% interval. */
  record Estimate(double value, double std, double low, double high) {}

  /** The verdict on a bar. */
  enum Status {
    /** The test shows no loss of stiffness. The interval says how large a loss it could miss. */
    INTACT,
    /** The stiffness is significantly below the nominal one. */
    DAMAGED,
    /** The bar is softer as a whole than at its gauge. */
    LOCAL_DAMAGE,
    /** Explanations that fit equally well disagree about this bar. */
    AMBIGUOUS,
    /** The test does not give this bar's stiffness. */
    UNIDENTIFIABLE;

    /** Returns the name in {@code bars.csv}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
