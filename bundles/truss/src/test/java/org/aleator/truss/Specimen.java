package org.aleator.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.aleator.api.Study;
import org.aleator.api.truss.Identification;
import org.aleator.mesh.MeshService;
import org.aleator.numerics.Matrices;
import org.aleator.study.StudyService;

/** A synthetic truss with a known truth. Its dense analysis shares no code with the product's. */
public final class Specimen {
  public static final TrussService SERVICE =
      new TrussService(new MeshService(), new StudyService());

  /** The standard deviations of the thesis's uniform noise of ±1 microstrain and ±1%. */
  private static final Map<String, Double> NOISE =
      Map.of("strain", 1 / Math.sqrt(3), "load", 0.01 / Math.sqrt(3));

  private final List<double[]> nodes = new ArrayList<>();
  private final List<int[]> ends = new ArrayList<>();
  private final List<Double> nominal = new ArrayList<>();
  private final Map<Integer, Double> truth = new HashMap<>();
  private final Map<Integer, Double> gains = new HashMap<>();
  private final Map<Integer, String> supports = new TreeMap<>();
  private final List<List<double[]>> cases = new ArrayList<>();

  /** Adds nodes, numbered from 1. */
  public Specimen nodes(int dimension, double... coordinates) {
    for (int i = 0; i < coordinates.length; i += dimension) {
      nodes.add(Arrays.copyOfRange(coordinates, i, i + dimension));
    }
    return this;
  }

  /** Adds bars, numbered from 1, written like "1-2 2-4". */
  public Specimen bars(double ea, String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      ends.add(Arrays.stream(pair.split("-")).mapToInt(Integer::parseInt).toArray());
      nominal.add(ea);
    }
    return this;
  }

  /** Sets the axes that hold a node, such as "xy". */
  public Specimen support(int node, String axes) {
    supports.put(node, axes);
    return this;
  }

  /** Adds a load case with one force. */
  public Specimen load(int node, double... force) {
    cases.add(new ArrayList<>());
    return and(node, force);
  }

  /** Adds a force to the last load case. */
  public Specimen and(int node, double... force) {
    cases
        .get(cases.size() - 1)
        .add(DoubleStream.concat(DoubleStream.of(node), Arrays.stream(force)).toArray());
    return this;
  }

  /** Sets a bar's true stiffness. */
  public Specimen damage(int bar, double ea) {
    truth.put(bar, ea);
    return this;
  }

  /** Sets the stiffness of a whole bar, which keeps its nominal one at the gauge (eq. 9.6). */
  public Specimen localDamage(int bar, double equivalent) {
    return damage(bar, equivalent).gain(bar, equivalent / nominal.get(bar - 1));
  }

  /** Sets the factor by which a gauge misreads; NaN takes the gauge away. */
  public Specimen gain(int bar, double gain) {
    gains.put(bar, gain);
    return this;
  }

  /** Takes gauges away. */
  public Specimen ungauged(int... bars) {
    Arrays.stream(bars).forEach(bar -> gain(bar, Double.NaN));
    return this;
  }

  public int barCount() {
    return ends.size();
  }

  public double truth(long bar) {
    return truth.getOrDefault((int) bar, nominal.get((int) bar - 1));
  }

  /**
   * Returns the readings in microstrain by load case and bar, with the thesis's noise unless random
   * is null.
   */
  public double[][] strains(Random random) {
    int dimension = nodes.get(0).length;
    int size = dimension * nodes.size();
    double[][] rows = new double[barCount()][size];
    double[][] stiffness = new double[size][size];
    for (int bar = 0; bar < barCount(); bar++) {
      double[] from = nodes.get(ends.get(bar)[0] - 1);
      double[] to = nodes.get(ends.get(bar)[1] - 1);
      double squared =
          IntStream.range(0, dimension).mapToDouble(a -> Math.pow(to[a] - from[a], 2)).sum();
      for (int end = 0; end < 2; end++) {
        for (int a = 0; a < dimension; a++) {
          int node = ends.get(bar)[end];
          rows[bar][(node - 1) * dimension + a] =
              supports.getOrDefault(node, "").indexOf('x' + a) < 0
                  ? (2 * end - 1) * (to[a] - from[a]) / squared
                  : 0;
        }
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size && rows[bar][i] != 0; j++) {
          stiffness[i][j] += truth(bar + 1) * Math.sqrt(squared) * rows[bar][i] * rows[bar][j];
        }
      }
    }
    double[][] forces = new double[size][cases.size()];
    for (int k = 0; k < cases.size(); k++) {
      for (double[] load : cases.get(k)) {
        double factor = 1 + 0.01 * uniform(random);
        for (int a = 0; a < dimension; a++) {
          forces[((int) load[0] - 1) * dimension + a][k] += factor * load[1 + a];
        }
      }
    }
    IntStream.range(0, size).filter(i -> stiffness[i][i] == 0).forEach(i -> stiffness[i][i] = 1);
    double[][] moves = Matrices.solve(stiffness, forces);
    return IntStream.range(0, cases.size())
        .mapToObj(
            k ->
                IntStream.range(0, barCount())
                    .mapToDouble(
                        bar ->
                            uniform(random)
                                + 1e6
                                    * gains.getOrDefault(bar + 1, 1.0)
                                    * IntStream.range(0, size)
                                        .mapToDouble(i -> rows[bar][i] * moves[i][k])
                                        .sum())
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double uniform(Random random) {
    return random == null ? 0 : 2 * random.nextDouble() - 1;
  }

  /** Returns the keys of the test with some readings; without any, those of a plan. */
  public Map<String, Object> keys(double[]... strains) {
    Map<String, Object> table =
        numbered(
            "",
            barCount(),
            bar -> {
              Map<String, Object> row = numbered("L", strains.length, k -> strains[k][bar]);
              row.values().removeIf(value -> ((Double) value).isNaN());
              return row;
            });
    Map<Integer, String[]> held = new TreeMap<>();
    supports.forEach(
        (node, axes) -> held.put(node, axes.isEmpty() ? new String[0] : axes.split("")));
    return new HashMap<>(
        Map.of(
            "version",
            1,
            "nodes",
            numbered("", nodes.size(), nodes::get),
            "bars",
            numbered("", barCount(), bar -> Map.of("nodes", ends.get(bar), "ea", nominal.get(bar))),
            "supports",
            held,
            "load-cases",
            numbered(
                "L",
                cases.size(),
                k ->
                    cases.get(k).stream()
                        .map(
                            load ->
                                Map.of(
                                    "node",
                                    (int) load[0],
                                    "force",
                                    Arrays.copyOfRange(load, 1, load.length)))
                        .toList()),
            "strains",
            strains.length == 0
                ? Map.of("unit", "microstrain")
                : Map.of("unit", "microstrain", "values", table),
            "noise",
            NOISE));
  }

  private static Map<String, Object> numbered(String prefix, int count, IntFunction<Object> value) {
    Map<String, Object> map = new LinkedHashMap<>();
    IntStream.range(0, count).forEach(i -> map.put(prefix + (i + 1), value.apply(i)));
    return map;
  }

  /** Identifies some readings, with further keys and values; a null value removes its key. */
  public Identification identify(double[][] strains, Object... changes) {
    return SERVICE.identify(study(keys(strains), changes), Execution.defaults().withThreads(1));
  }

  /** Identifies one noisy test. */
  public Identification identify(long seed, Object... changes) {
    return identify(strains(new Random(new SplittableRandom(seed).nextLong())), changes);
  }

  /** Returns a study with some keys changed. */
  public static Study study(Map<String, Object> keys, Object... changes) {
    for (int i = 0; i < changes.length; i += 2) {
      keys.put((String) changes[i], changes[i + 1]);
    }
    keys.values().removeIf(Objects::isNull);
    return Study.of(keys);
  }

  /** Returns the relative error of a bar's estimate. */
  public double error(Identification result, long bar) {
    return result
                .bar(bar)
                .stiffness()
                .orElseThrow(() -> new AssertionError(result.warnings()))
                .value()
            / truth(bar)
        - 1;
  }

  /** Returns the largest relative error of any bar. */
  public double worstError(Identification result) {
    return result.bars().stream()
        .mapToDouble(bar -> Math.abs(error(result, bar.id())))
        .max()
        .orElseThrow();
  }

  /** Tells whether a bar's interval holds its true stiffness. */
  public boolean covers(Identification.Bar bar) {
    return bar.stiffness()
        .filter(ea -> ea.low() <= truth(bar.id()) && truth(bar.id()) <= ea.high())
        .isPresent();
  }

  /** Returns the ids of the bars with a status. */
  public static List<Integer> with(Identification result, Identification.Status status) {
    return result.bars().stream()
        .filter(bar -> bar.status() == status)
        .map(bar -> (int) bar.id())
        .toList();
  }

  /** Tells whether a result doubts any bar, gauge or load case, or the model. */
  public static boolean raisesAlarm(Identification result) {
    return !result.fits()
        || with(result, Identification.Status.INTACT).size()
                + with(result, Identification.Status.UNIDENTIFIABLE).size()
            < result.bars().size()
        || !result.summary().get("bad-gauges").equals(List.of());
  }
}
