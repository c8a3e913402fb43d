package org.aleator.truss.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.truss.Identification;
import org.aleator.truss.model.Truss;

/** Draws each bar's verdict from the explanations. */
final class Judge {
  /**
   * An interval that reaches this multiple of both the estimate and the nominal value says nothing.
   */
  private static final double USELESS = 3;

  private final Diagnosis diagnosis;
  private final Truss truss;
  private final double tolerance;

  /** The standard deviations in half of a 95% interval. */
  final double interval;

  /** The standard deviations by which a bar must fall short to be damaged. */
  final double alarm;

  Judge(Diagnosis diagnosis, Criteria criteria) {
    this.diagnosis = diagnosis;
    truss = diagnosis.test.truss();
    tolerance = criteria.tolerance();
    interval = Tails.student(0.025, diagnosis.freedom);
    int tested =
        (int)
            IntStream.range(0, truss.barCount())
                .filter(bar -> diagnosis.explanations.get(0).spread(bar).isPresent())
                .count();
    alarm = Tails.student(criteria.perBar(tested), diagnosis.freedom);
  }

  private Identification.Status status(Explanation explanation, int bar) {
    double nominal = truss.nominal(bar);
    Spread spread = explanation.spread(bar).orElse(null);
    if (spread == null
        || !(spread.high(interval) > 0
            && spread.high(interval) < USELESS * Math.max(nominal, spread.value()))
        || (spread.low(interval) == 0 && spread.high(interval) >= nominal)) {
      return Identification.Status.UNIDENTIFIABLE;
    }
    if (explanation.isLocal(bar)) {
      return Identification.Status.LOCAL_DAMAGE;
    }
    if (spread.high(alarm) < (1 - tolerance) * nominal) {
      return Identification.Status.DAMAGED;
    }
    // A bar that seems half gone is not called intact only because the test is too weak to be sure.
    return spread.value() < 0.5 * (1 - tolerance) * nominal
        ? Identification.Status.UNIDENTIFIABLE
        : Identification.Status.INTACT;
  }

  /** Returns why an unidentifiable bar is so. */
  Gap gap(int bar) {
    return diagnosis.explanations.stream()
        .filter(each -> status(each, bar) == Identification.Status.UNIDENTIFIABLE)
        .findFirst()
        .orElseThrow()
        .gap(bar);
  }

  /**
   * Where the explanations differ, the interval spans them all and an ambiguous bar takes the
   * softest.
   */
  Verdict verdict(int bar) {
    Identification.Status first = status(diagnosis.explanations.get(0), bar);
    Identification.Status status = first;
    List<Spread> spreads = new ArrayList<>();
    for (Explanation explanation : diagnosis.explanations) {
      Identification.Status own = status(explanation, bar);
      if (own == Identification.Status.UNIDENTIFIABLE) {
        return new Verdict(truss.id(bar), own, truss.nominal(bar), Optional.empty());
      }
      // A loss is certain if the explanations differ only on whether it is local.
      boolean bothSoft =
          own != Identification.Status.INTACT && first != Identification.Status.INTACT;
      if (own != first && status != Identification.Status.AMBIGUOUS) {
        status = bothSoft ? Identification.Status.DAMAGED : Identification.Status.AMBIGUOUS;
      }
      spreads.add(explanation.spread(bar).orElseThrow());
    }
    Spread shown =
        status != first
            ? Collections.min(spreads, Comparator.comparingDouble(Spread::value))
            : spreads.get(0);
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (Spread spread : spreads) {
      low = Math.min(low, spread.low(interval));
      high = Math.max(high, spread.high(interval));
    }
    return new Verdict(
        truss.id(bar),
        status,
        truss.nominal(bar),
        Optional.of(
            new Identification.Estimate(Math.max(0, shown.value()), shown.std(), low, high)));
  }
}
