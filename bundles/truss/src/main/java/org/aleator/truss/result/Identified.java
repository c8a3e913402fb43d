package org.aleator.truss.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.Identification.Status;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.truss.model.Truss;

/** The verdicts on a truss, and what is written about them. */
public final class Identified extends TrussFindings implements Identification {
  /**
   * An intact bar whose interval reaches below this share of its nominal stiffness is warned of.
   */
  private static final double DOUBTFUL = 0.7;

  /** An intact bar whose whole interval is this far from its nominal stiffness is named. */
  private static final double CLEAR_GAP = 0.1;

  private final Diagnosis diagnosis;
  private final Truss truss;
  private final List<Verdict> verdicts;
  private final List<Combination> combinations = new ArrayList<>();
  private final List<String> suspicions = new ArrayList<>();
  private final BitSet softGroups = new BitSet();
  private final boolean fits;
  private final String headline;

  private record Sum(Map<Long, Double> weights, boolean ofReciprocals, Estimate value)
      implements Combination {}

  /** Judges a diagnosis. */
  public Identified(Diagnosis diagnosis, Criteria criteria) {
    super(diagnosis.test.files());
    this.diagnosis = diagnosis;
    truss = diagnosis.test.truss();

    Judge judge = new Judge(diagnosis, criteria);
    verdicts = IntStream.range(0, truss.barCount()).mapToObj(judge::verdict).toList();
    checkScale(diagnosis);
    fits = diagnosis.misfits.isEmpty();
    Stream.of(diagnosis.misfits, diagnosis.test.warnings(), diagnosis.warnings)
        .forEach(warnings::addAll);
    summary.putAll(
        Figures.map(
            "bars",
            truss.barCount(),
            "nodes",
            truss.nodeCount(),
            "dimension",
            truss.dimension(),
            "redundancy",
            truss.redundancy(),
            "unit",
            diagnosis.test.unitName(),
            "significance",
            criteria.significance(),
            "tolerance",
            criteria.tolerance(),
            "fits",
            fits));
    for (Status status :
        List.of(Status.DAMAGED, Status.LOCAL_DAMAGE, Status.AMBIGUOUS, Status.UNIDENTIFIABLE)) {
      summary.put(status.key(), truss.ids(with(status)));
    }
    summary.put("reasons", reasons(judge));
    summary.put(
        "combinations", diagnosis.sums.stream().map(sum -> combination(sum, judge)).toList());
    summary.put("bad-gauges", List.copyOf(diagnosis.badGauges));
    summary.putAll(diagnosis.facts);
    warnOfDoubts(criteria.tolerance());
    tables.put(
        "bars",
        Stream.concat(Stream.of(Verdict.HEADER), verdicts.stream().map(Verdict::row)).toList());
    tables.putAll(diagnosis.tables);
    headline = headline(diagnosis);
  }

  /** Three bars in four at half or twice their stiffness are likelier a wrong unit than damage. */
  private void checkScale(Diagnosis diagnosis) {
    double[] ratios =
        verdicts.stream()
            .flatMap(bar -> bar.stiffness().map(ea -> ea.value() / bar.nominal()).stream())
            .mapToDouble(ratio -> ratio)
            .sorted()
            .toArray();
    if (ratios.length >= 3
        && (ratios[ratios.length / 4] > 2 || ratios[3 * ratios.length / 4] < 0.5)) {
      diagnosis.wrongScale(ratios[ratios.length / 2]);
    }
  }

  private int[] with(Status status) {
    return IntStream.range(0, verdicts.size())
        .filter(bar -> verdicts.get(bar).status() == status)
        .toArray();
  }

  private Map<String, Object> reasons(Judge judge) {
    Map<String, Object> reasons = new LinkedHashMap<>();
    Arrays.stream(with(Status.UNIDENTIFIABLE))
        .boxed()
        .collect(Collectors.groupingBy(judge::gap, TreeMap::new, Collectors.toList()))
        .forEach(
            (gap, list) -> {
              int[] bars = list.stream().mapToInt(bar -> bar).toArray();
              reasons.put(gap.key(), truss.ids(bars));
              warnings.add(
                  "No stiffness for "
                      + truss.barNames(bars)
                      + (bars.length > 1 ? ". For each, " : ": ")
                      + gap.advice()
                      + ".");
            });
    return Collections.unmodifiableMap(reasons);
  }

  private Map<String, Object> combination(KnownSum sum, Judge judge) {
    Map<Long, Double> weights = new LinkedHashMap<>();
    sum.weights().forEach((bar, weight) -> weights.put(truss.id(bar), weight));
    double half = judge.interval * sum.std();
    combinations.add(
        new Sum(
            Collections.unmodifiableMap(weights),
            sum.ofReciprocals(),
            new Estimate(sum.value(), sum.std(), sum.value() - half, sum.value() + half)));
    double nominal = sum.at(truss::nominal);
    boolean differs = sum.exact() && Math.abs(sum.value() - nominal) > judge.alarm * sum.std();
    boolean softer =
        sum.weights().values().stream().allMatch(weight -> weight > 0)
            && sum.value() > nominal == sum.ofReciprocals();
    if (differs && softer) {
      sum.weights().keySet().forEach(softGroups::set);
    }
    if ((combinations.size() <= KnownSum.MOST_BARS
            && weights.size() <= 4
            && half < 0.5 * sum.size(truss::nominal))
        || differs) {
      warnings.add(
          "The test gives only "
              + sum.formula(truss)
              + " = "
              + Figures.text(sum.value())
              + " ± "
              + Figures.text(half, 2)
              + (sum.exact()
                  ? ", against a nominal " + Figures.text(nominal)
                  : ", and that only for stiffnesses near one arbitrary split")
              + (!differs
                  ? "."
                  : softer
                      ? ": at least one of these bars is damaged."
                      : ": at least one of these bars departs from its nominal stiffness."));
    }
    return Figures.map(
        "formula",
        sum.formula(truss),
        "bars",
        List.copyOf(weights.keySet()),
        "weights",
        List.copyOf(weights.values()),
        "of",
        sum.ofReciprocals() ? "1/ea" : "ea",
        "exact",
        sum.exact(),
        "value",
        sum.value(),
        "std",
        sum.std(),
        "low",
        sum.value() - half,
        "high",
        sum.value() + half,
        "nominal",
        nominal);
  }

  private int[] intactWhere(BiPredicate<Estimate, Double> test) {
    return Arrays.stream(with(Status.INTACT))
        .filter(bar -> test.test(verdicts.get(bar).stiffness().orElseThrow(), truss.nominal(bar)))
        .toArray();
  }

  private void warnOfDoubts(double tolerance) {
    if (!softGroups.isEmpty()) {
      suspicions.add(
          "Damage somewhere among " + truss.barNames(softGroups.stream().toArray()) + ".");
    }
    summary.put("damaged-among", truss.ids(softGroups.stream().toArray()));
    double soft = (1 - CLEAR_GAP) * (1 - tolerance);
    int[] suspect = intactWhere((ea, nominal) -> ea.high() < soft * nominal);
    if (suspect.length > 0) {
      suspicions.add("Suspect: " + truss.barNames(suspect) + ".");
      warnings.add(
          "The interval of "
              + truss.barNames(suspect)
              + " lies well below nominal, but the test is too weak to be sure. Add a load case, or"
              + " state the noise.");
    }
    int[] stiff = intactWhere((ea, nominal) -> ea.low() - 2 * ea.std() > (1 + CLEAR_GAP) * nominal);
    if (stiff.length > 0) {
      suspicions.add("Stiffer than nominal: " + truss.barNames(stiff) + ".");
      warnings.add(
          "The stiffness of "
              + truss.barNames(stiff)
              + " is well above nominal. Check 'ea', the supports and the gauges: one that reads"
              + " low can hide damage.");
    }
    int[] doubtful =
        intactWhere((ea, nominal) -> ea.low() < DOUBTFUL * nominal && ea.high() >= soft * nominal);
    if (doubtful.length > 0) {
      warnings.add(
          "The test shows no damage in "
              + truss.barNames(doubtful)
              + ", but cannot rule out a loss of 30% or more there. 'aleator plan' looks for a"
              + " better load.");
    }
  }

  @Override
  public List<Bar> bars() {
    return Collections.unmodifiableList(verdicts);
  }

  @Override
  public Bar bar(long id) {
    return verdicts.get(truss.index(id));
  }

  @Override
  public List<Combination> combinations() {
    return List.copyOf(combinations);
  }

  @Override
  public boolean fits() {
    return fits;
  }

  @Override
  public String headline() {
    return headline;
  }

  private String headline(Diagnosis diagnosis) {
    List<String> parts =
        new ArrayList<>(
            fits
                ? List.of()
                : List.of("The model does not fit the readings, so trust none of this."));
    for (Status status :
        List.of(Status.DAMAGED, Status.LOCAL_DAMAGE, Status.AMBIGUOUS, Status.UNIDENTIFIABLE)) {
      String name = status.key().replace('-', ' ');
      if (with(status).length > 0) {
        parts.add(
            name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1)
                + ": "
                + truss.barNames(with(status))
                + ".");
      }
    }
    parts.addAll(suspicions);
    parts.add(
        "Intact: "
            + with(Status.INTACT).length
            + " of "
            + Figures.count(verdicts.size(), "bar")
            + ".");
    if (!diagnosis.faulty.isEmpty()) {
      parts.add("Bad gauge: " + truss.barNames(diagnosis.faulty.stream().toArray()) + ".");
    }
    parts.addAll(diagnosis.remarks);
    return String.join(" ", parts);
  }

  @Override
  public String title() {
    return "Truss identification";
  }

  @Override
  public List<Section> sections() {
    return TrussPlots.of(diagnosis, verdicts);
  }
}
