package org.aleator.truss.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/** The strains measured on a truss, by load case and bar. NaN stands for no reading. */
public final class Readings {
  private final Truss truss;
  private final List<LoadCase> cases;
  private final double[][] strains;

  /** Wraps, without copying, a row of plain strains for each load case. */
  public Readings(Truss truss, List<LoadCase> cases, double[][] strains) {
    this.truss = truss;
    this.cases = List.copyOf(cases);
    this.strains = strains;
  }

  /** Returns the truss. */
  public Truss truss() {
    return truss;
  }

  /** Returns the load cases. */
  public List<LoadCase> cases() {
    return cases;
  }

  /** Returns the number of load cases. */
  public int caseCount() {
    return strains.length;
  }

  /** Tells whether a bar was read in a load case. */
  public boolean has(int k, int bar) {
    return !Double.isNaN(strains[k][bar]);
  }

  /** Returns a reading, or 0 where there is none. */
  public double at(int k, int bar) {
    return has(k, bar) ? strains[k][bar] : 0;
  }

  /** Returns a copy of all readings, with 0 where there is none. */
  public double[][] filled() {
    return IntStream.range(0, strains.length)
        .mapToObj(k -> Rows.of(truss.barCount(), bar -> at(k, bar)))
        .toArray(double[][]::new);
  }

  /** Returns the number of a bar's readings. */
  public int countOf(int bar) {
    int count = 0;
    for (int k = 0; k < strains.length; k++) {
      count += has(k, bar) ? 1 : 0;
    }
    return count;
  }

  /** Returns the number of readings. */
  public int count() {
    return IntStream.range(0, truss.barCount()).map(this::countOf).sum();
  }

  /** Returns the bars that have a reading. */
  public int[] gauged() {
    return IntStream.range(0, truss.barCount()).filter(bar -> countOf(bar) > 0).toArray();
  }

  /** Returns the sum of a function of the load case over the cases in which a bar was read. */
  public double sumOver(int bar, IntToDoubleFunction term) {
    double sum = 0;
    for (int k = 0; k < strains.length; k++) {
      sum += has(k, bar) ? term.applyAsDouble(k) : 0;
    }
    return sum;
  }

  /** Returns the sum of the squares of a bar's readings. */
  public double squaresOf(int bar) {
    return sumOver(bar, k -> strains[k][bar] * strains[k][bar]);
  }

  /** Returns the root mean square of all readings. */
  public double rms() {
    return Math.sqrt(
        IntStream.range(0, truss.barCount()).mapToDouble(this::squaresOf).sum()
            / Math.max(1, count()));
  }

  /**
   * Returns the least noise worth assuming; below it, rounding in the table or the solver rules.
   */
  public double resolution() {
    return 1e-6
        * Arrays.stream(strains)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
  }

  /** Returns the factor by which a gauge's readings exceed a model's strains, by least squares. */
  public double gain(int bar, double[][] model) {
    double squares = sumOver(bar, k -> model[k][bar] * model[k][bar]);
    return squares > 0 ? sumOver(bar, k -> model[k][bar] * strains[k][bar]) / squares : 1;
  }

  /** Returns these readings without some gauges. */
  public Readings without(int... bars) {
    double[][] kept = Arrays.stream(strains).map(double[]::clone).toArray(double[][]::new);
    for (double[] row : kept) {
      for (int bar : bars) {
        row[bar] = Double.NaN;
      }
    }
    return new Readings(truss, cases, kept);
  }

  /** Returns the readings of some of the load cases. */
  public Readings ofCases(IntPredicate wanted) {
    int[] kept = IntStream.range(0, strains.length).filter(wanted).toArray();
    return new Readings(
        truss,
        Arrays.stream(kept).mapToObj(cases::get).toList(),
        Arrays.stream(kept).mapToObj(k -> strains[k]).toArray(double[][]::new));
  }

  /** Returns these readings and those of a further load case. */
  public Readings plus(LoadCase added, double[] row) {
    double[][] rows = Arrays.copyOf(strains, strains.length + 1);
    rows[strains.length] = row;
    return new Readings(truss, Stream.concat(cases.stream(), Stream.of(added)).toList(), rows);
  }

  /** Returns other values in the places of these readings. */
  public Readings replacedBy(double[][] values) {
    return new Readings(
        truss,
        cases,
        IntStream.range(0, strains.length)
            .mapToObj(
                k -> Rows.of(truss.barCount(), bar -> has(k, bar) ? values[k][bar] : Double.NaN))
            .toArray(double[][]::new));
  }

  /** Returns one Monte Carlo sample: these readings and loads with fresh normal errors added. */
  public Readings disturbed(Noise noise, long seed, int sample) {
    List<LoadCase> moved = new ArrayList<>();
    double[][] rows = new double[strains.length][];
    for (int k = 0; k < rows.length; k++) {
      List<LoadCase.Load> loads = new ArrayList<>(cases.get(k).loads());
      double[] row = strains[k];
      double[] normals = new double[row.length + loads.size()];
      new NormalStream(seed, "truss", Integer.toString(k)).fill(sample, normals);
      rows[k] = Rows.of(row.length, bar -> row[bar] + noise.strain() * normals[bar]);
      for (int p = 0; p < loads.size(); p++) {
        double factor = 1 + noise.load() * normals[row.length + p];
        loads.set(
            p,
            new LoadCase.Load(
                loads.get(p).node(),
                loads.get(p).force().stream().map(part -> factor * part).toList()));
      }
      moved.add(new LoadCase(cases.get(k).name(), loads));
    }
    return new Readings(truss, moved, rows);
  }
}
