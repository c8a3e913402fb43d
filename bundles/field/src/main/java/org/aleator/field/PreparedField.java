package org.aleator.field;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Mode;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.field.generator.Source;
import org.aleator.field.sampling.Design;
import org.aleator.field.sketch.FieldSketch;
import org.aleator.field.sketch.Subject;
import org.aleator.mesh.plot.Sketchable;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.mesh.text.Requests;
import org.aleator.numerics.Reused;
import org.aleator.numerics.WorkerPool;
import org.aleator.numerics.Workers;

/** Runs the prepared groups of every region on batches of normals. */
final class PreparedField implements RandomField, Sketchable {
  /** Two vectors of eight lanes; larger batches fall out of the cache. */
  private static final int BATCH = 16;

  private final FieldFacts facts;
  private final List<Group> groups;
  private final List<Source.Draw> draws;
  private final Design design;

  /** By property and row: the constants, and NaN elsewhere. */
  private final double[][] constants;

  private final BitSet random = new BitSet();
  private final WorkerPool pool;
  final Extensions.Lease lease;

  PreparedField(
      FieldFacts facts,
      List<Group> groups,
      Design design,
      double[][] constants,
      WorkerPool pool,
      Extensions.Lease lease) {
    this.lease = lease;
    this.facts = facts;
    this.groups = groups;
    this.design = design;
    draws = groups.stream().flatMap(group -> group.source.draws().stream()).toList();
    this.constants = constants;
    this.pool = pool;
    groups.forEach(group -> group.outputs.forEach(output -> random.set(output.property())));
  }

  /** Returns the groups of a field, which must be one of this bundle's. */
  static List<Group> groupsOf(RandomField field) {
    if (field instanceof PreparedField prepared) {
      return prepared.groups;
    }
    throw new IllegalStateException(
        "The field is from another provider, or an earlier start of this one. Open it again.");
  }

  @Override
  public Study study() {
    return facts.study();
  }

  @Override
  public List<String> properties() {
    return facts.properties();
  }

  @Override
  public Layout layout() {
    return facts.layout();
  }

  @Override
  public int realizationCount() {
    return facts.realizations();
  }

  @Override
  public List<String> warnings() {
    return facts.warnings();
  }

  @Override
  public Map<String, Object> summary() {
    return facts.summary();
  }

  @Override
  public List<Path> inputs() {
    return facts.inputs();
  }

  private List<Subject> subjects() {
    return groups.stream().flatMap(Group::subjects).toList();
  }

  @Override
  public Sketch sketch() {
    return new FieldSketch(
        this,
        subjects(),
        facts.data().stream()
            .collect(
                Collectors.groupingBy(
                    Quantity::name,
                    Collectors.flatMapping(
                        quantity -> quantity.readings().stream().map(Reading::position),
                        Collectors.toList()))));
  }

  @Override
  public List<String> cautions() {
    return FieldSketch.coarseness(subjects());
  }

  @Override
  public double[] mean(String property) {
    return moments(property)[0];
  }

  @Override
  public double[] std(String property) {
    return moments(property)[1];
  }

  private double[][] moments(String property) {
    Optional<Settings> average =
        study()
            .settings()
            .find("method")
            .filter(Settings::isMapping)
            .flatMap(method -> method.find("average"));
    if (average.isPresent()) {
      throw average
          .get()
          .error(
              "Means and deviations are not computed for a field with a given 'average'.",
              "Take them from its realizations.");
    }
    int index = facts.indexOf(property);
    double[][] moments = {
      constants[index].clone(),
      Arrays.stream(constants[index]).map(value -> Double.isNaN(value) ? value : 0).toArray()
    };
    groups.forEach(group -> group.moments(index, moments[0], moments[1]));
    return moments;
  }

  @Override
  public int normalCount() {
    return Math.toIntExact(draws.stream().mapToLong(Source.Draw::count).sum());
  }

  @Override
  public List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    int normal = 0;
    for (Group group : groups) {
      modes.addAll(group.modes(normal, facts));
      normal += group.normalCount();
    }
    return List.copyOf(modes);
  }

  @Override
  public double[] normals(long index) {
    Requests.index(index);
    DoubleBuffer all = DoubleBuffer.wrap(new double[normalCount()]);
    draws.forEach(draw -> all.put(new Drawer().normals(draw, index, 1)[0]));
    return all.array();
  }

  @Override
  public Realization realization(long index) {
    Requests.index(index);
    return batch(index, 1, new Drawer()).get(0);
  }

  @Override
  public Realization realization(double[] normals) {
    return new FieldRealization(facts, -1, compute(1, slices(normals))[0]);
  }

  @Override
  public double[] adjoint(double[] normals, Map<String, double[]> derivatives) {
    lease.check();
    Map<Integer, double[]> byIndex = new HashMap<>();
    derivatives.forEach(
        (property, byRow) -> {
          if (byRow.length != layout().rowCount()) {
            throw new InputException(
                "There are "
                    + byRow.length
                    + " derivatives by '"
                    + property
                    + "', but "
                    + layout().rowCount()
                    + " rows.",
                "Give one for each row.");
          }
          byIndex.put(facts.indexOf(property), byRow);
        });
    Source.Normals slices = slices(normals);
    DoubleBuffer all = DoubleBuffer.wrap(new double[normals.length]);
    groups.forEach(group -> group.adjoint(slices, byIndex).forEach(all::put));
    return all.array();
  }

  /** Deals a host's normals out to the draws, once. */
  private Source.Normals slices(double[] normals) {
    Requests.normals(normals, normalCount());
    DoubleBuffer rest = DoubleBuffer.wrap(normals);
    return draw -> {
      double[][] slice = new double[1][draw.count()];
      rest.get(slice[0]);
      return slice;
    };
  }

  @Override
  public void sample(long first, int count, Execution execution, Consumer<Realization> consumer) {
    Requests.range(first, count);
    Workers workers = pool.workers(execution);
    int size = batchSize(workers.threads());
    Reused<Drawer> drawers = new Reused<>(Drawer::new);
    workers.inOrder(
        (int) ((count + (size - 1L)) / size),
        k -> {
          Drawer drawer = drawers.take();
          List<Realization> batch =
              batch(first + (long) k * size, Math.min(size, count - k * size), drawer);
          drawers.giveBack(drawer);
          return batch;
        },
        batch -> {
          batch.forEach(consumer);
          execution
              .progress()
              .update("Sampling", batch.get(batch.size() - 1).index() - first + 1, count);
        });
  }

  private int batchSize(int threads) {
    long numbers =
        (long) random.cardinality() * layout().rowCount()
            + normalCount()
            + groups.stream().mapToLong(Group::workingSize).max().orElse(1);
    long bytes = groups.stream().allMatch(Group::isSerial) ? 1L << 24 : 1L << 30;
    long affordable =
        Math.min(Runtime.getRuntime().maxMemory() / 4, bytes)
            / (Double.BYTES * numbers * (threads + 1));
    return (int) Long.highestOneBit(Math.max(1, Math.min(BATCH, affordable)));
  }

  private List<Realization> batch(long first, int count, Drawer drawer) {
    double[][][] values = compute(count, draw -> drawer.normals(draw, first, count));
    return IntStream.range(0, count)
        .<Realization>mapToObj(b -> new FieldRealization(facts, first + b, values[b]))
        .toList();
  }

  /** Draws normals for one thread, into the arrays of its batch before. */
  private final class Drawer {
    private final double[][][] arrays = new double[draws.size()][0][];

    double[][] normals(Source.Draw draw, long first, int count) {
      int field = draws.indexOf(draw);
      if (arrays[field].length != count) {
        arrays[field] = new double[count][draw.count()];
      }
      for (int b = 0; b < count; b++) {
        design.fill(first + b, field, arrays[field][b]);
      }
      return arrays[field];
    }
  }

  private double[][][] compute(int count, Source.Normals normals) {
    lease.check();
    double[][][] values = new double[count][][];
    Arrays.setAll(values, b -> constants.clone());
    groups.forEach(group -> group.compute(normals, constants, values));
    return values;
  }
}
