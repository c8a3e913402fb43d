package org.aleator.truss.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One account of the readings: each bar has a stiffness, or else a reason why it has none. */
public final class Explanation {
  private final @Nullable Spread[] spreads;
  private final Gap[] gaps;
  private final BitSet local = new BitSet();

  /** Creates an account in which no bar is known. */
  public Explanation(int barCount) {
    spreads = new Spread[barCount];
    gaps = new Gap[barCount];
    Arrays.fill(gaps, Gap.WEAK);
  }

  /** Gives a bar a stiffness. */
  public void set(int bar, Spread spread) {
    spreads[bar] = spread;
  }

  /** Takes a bar's stiffness away. */
  public void set(int bar, Gap gap) {
    spreads[bar] = null;
    gaps[bar] = gap;
  }

  /** Says that a bar is softer as a whole than at its gauge. */
  public void markLocal(int bar) {
    local.set(bar);
  }

  /** Returns a bar's stiffness. */
  public Optional<Spread> spread(int bar) {
    return Optional.ofNullable(spreads[bar]);
  }

  /** Returns why a bar has no stiffness, or why the one it has may be of no use. */
  public Gap gap(int bar) {
    return gaps[bar];
  }

  /** Tells whether a bar has local damage. */
  public boolean isLocal(int bar) {
    return local.get(bar);
  }
}
