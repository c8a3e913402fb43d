package org.aleator.field.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.plot.Section;
import org.aleator.mesh.plot.Sketchable;
import org.aleator.numerics.Figures;

/** Chooses what a report checks, and feeds it the first realizations. */
public final class FieldSketch implements Sketchable.Sketch {
  private static final int MOST_PROPERTIES = 6;
  private static final int MOST_SUBJECTS = 8;
  private static final int MOST_PAIRS = 6;

  /** The correlation of an exponential model across one θ. */
  private static final double COARSE = Math.exp(-2);

  private final Map<String, List<Check>> checks = new LinkedHashMap<>();
  private int wanted;

  /** Takes the random properties of each region, and the readings by property. */
  public FieldSketch(
      RandomField field, List<Subject> subjects, Map<String, List<double[]>> readings) {
    wanted = Math.max(30, Math.min(500, 30_000_000 / field.layout().rowCount()));
    field.properties().stream()
        .filter(name -> subjects.stream().anyMatch(subject -> subject.law().name().equals(name)))
        .limit(MOST_PROPERTIES)
        .forEach(
            name ->
                under(name + " on the mesh")
                    .add(new PropertyMaps(field, name, readings.getOrDefault(name, List.of()))));
    List<Subject> shown = subjects.stream().limit(MOST_SUBJECTS).toList();
    for (Subject subject : shown) {
      List<Check> own = under(against(subject));
      own.add(new Histogram(subject));
      if (subject.hasTarget()) {
        Arrays.stream(subject.law().places().space().axes())
            .forEach(axis -> Transects.along(subject, axis).ifPresent(own::add));
      }
    }
    IntStream.range(0, shown.size())
        .boxed()
        .flatMap(
            k ->
                shown.subList(0, k).stream()
                    .filter(other -> other.source().equals(shown.get(k).source()))
                    .map(other -> List.of(other, shown.get(k))))
        .limit(MOST_PAIRS)
        .forEach(pair -> under(against(pair.get(0))).add(new CrossPlot(pair.get(0), pair.get(1))));
  }

  private static String against(Subject subject) {
    return "Region " + subject.law().region() + " against its targets";
  }

  private List<Check> under(String title) {
    return checks.computeIfAbsent(title, any -> new ArrayList<>());
  }

  /** Returns a warning for each region whose elements are longer than θ. */
  public static List<String> coarseness(List<Subject> subjects) {
    Map<String, String> byRegion = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      Places places = subject.law().places();
      for (int axis :
          subject.hasTarget() && places.count() > 1 && places.size(0) > 0
              ? places.space().axes()
              : new int[0]) {
        if (subject.remaining(axis, subject.pitch(axis) / 1.01) < COARSE) {
          byRegion.putIfAbsent(
              subject.law().region(),
              "In region '"
                  + subject.law().region()
                  + "', elements are about "
                  + Figures.text(subject.pitch(axis), 2)
                  + " long along "
                  + Space.axisName(axis)
                  + ", which is too coarse for the theta of '"
                  + subject.law().name()
                  + "'. A solver cannot see weak zones smaller than an element. Refine the mesh to"
                  + " half of theta or less.");
        }
      }
    }
    return List.copyOf(byRegion.values());
  }

  @Override
  public void accept(Realization realization) {
    if (wanted > 0) {
      wanted--;
      checks.values().forEach(own -> own.forEach(check -> check.accept(realization)));
    }
  }

  @Override
  public List<Section> sections() {
    return checks.entrySet().stream()
        .map(
            entry ->
                new Section(
                    entry.getKey(),
                    entry.getValue().stream().flatMap(check -> check.plots().stream()).toList()))
        .toList();
  }
}
