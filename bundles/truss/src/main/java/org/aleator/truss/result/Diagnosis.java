package org.aleator.truss.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.numerics.Figures;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;

/** What an estimator collects on its way. */
public final class Diagnosis {
  /** How each warning of a bad gauge starts. */
  public static final String BAD_GAUGE = "The gauge on bar ";

  /** The accounts that fit about equally well, the best first. */
  public final List<Explanation> explanations = new ArrayList<>();

  public final List<KnownSum> sums = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();

  /** Sentences that end the headline. */
  public final List<String> remarks = new ArrayList<>();

  /** The estimator's entries in {@code summary.json}. */
  public final Map<String, Object> facts = new LinkedHashMap<>();

  public final Map<String, List<List<Object>>> tables = new LinkedHashMap<>();

  /** For the report's pictures. */
  public Optional<Readings> readings = Optional.empty();

  public Optional<LoadCase> nextLoad = Optional.empty();

  final TrussTest test;
  final List<Map<String, Object>> badGauges = new ArrayList<>();
  final List<String> misfits = new ArrayList<>();
  final BitSet faulty = new BitSet();
  double freedom = Tails.NORMAL;
  private boolean scaleIsWrong;

  /** Starts the diagnosis of a test. */
  public Diagnosis(TrussTest test) {
    this.test = test;
  }

  /** Returns the test. */
  public TrussTest test() {
    return test;
  }

  /** Says that the deviations are estimates with at most so many degrees of freedom. */
  public void limitFreedom(double most) {
    freedom = Math.max(1, Math.min(freedom, most));
  }

  /** Records that the model does not explain the readings, and what is seen of it. */
  public void misfit(String sentence) {
    misfits.add("The model does not fit: " + sentence);
  }

  /** Records that all stiffnesses seem to be a factor times the nominal ones. */
  void wrongScale(double factor) {
    if (!scaleIsWrong) {
      misfit(
          "it needs nearly all bars at about "
              + Figures.text(factor, 2)
              + " times their nominal stiffness. Check the strains' unit (now '"
              + test.unitName()
              + "'), and that the forces and 'ea' share one unit.");
    }
    scaleIsWrong = true;
  }

  /** Records a bad gauge, whose readings are a factor times the bar's strain. */
  public void badGauge(int bar, GaugeFault fault, double gain) {
    faulty.set(bar);
    badGauges.add(Figures.map("bar", test.truss().id(bar), "fault", fault.key(), "gain", gain));
    warnings.add(BAD_GAUGE + test.truss().id(bar) + " " + fault.describe(gain));
  }

  /** Records the noise that the intervals rest on, and warns of what was not given. */
  public void noise(Noise noise, boolean loadEstimated, double rms) {
    double strain = noise.strain() / test.unit();
    facts.put(
        "noise",
        Figures.map(
            "strain",
            strain,
            "load",
            noise.load(),
            "strain-source",
            noise.strainStated() ? "given" : "estimated",
            "load-source",
            noise.loadStated() ? "given" : loadEstimated ? "estimated" : "assumed"));
    List<String> missing = new ArrayList<>();
    if (!noise.strainStated()) {
      missing.add(
          Figures.text(strain, 2)
              + " "
              + test.unitName()
              + " in a reading, estimated from the fit");
    }
    if (!noise.loadStated()) {
      missing.add(
          Figures.text(100 * noise.load(), 2)
              + "% in a load, "
              + (loadEstimated ? "estimated from how well the load cases agree" : "assumed"));
    }
    if (!missing.isEmpty()) {
      warnings.add(
          "The intervals rest on a noise of "
              + String.join(", and ", missing)
              + ". State it under 'noise' if you know it.");
    }
    if (!noise.strainStated() && noise.strain() > 0.1 * rms) {
      misfit(
          "the readings scatter by "
              + Figures.text(100 * noise.strain() / rms, 2)
              + "% of their size about it. Check the geometry, the supports and the loads.");
    }
  }

  /** Returns the error for a test that has no reading to spare for estimating the noise. */
  public InputException noiseNeeded() {
    return test.settings()
        .get("strains")
        .error(
            "The noise cannot be estimated, as there are hardly more readings than the stiffnesses"
                + " need.",
            "Add 'noise: {strain: ...}' with the gauges' standard deviation, or another load"
                + " case.");
  }
}
