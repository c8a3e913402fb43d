package org.aleator.field.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.spi.Generator;
import org.aleator.numerics.Reused;
import org.aleator.numerics.Rows;

/**
 * A field on a grid, transferred to the supports. The grid's normals come first, so one seed gives
 * one grid on any mesh.
 *
 * @param transfers one for each of the fields that the grid field holds
 * @param layout what the summary says about the grid
 */
public record GridGenerator(
    GridField field,
    List<Transfer> transfers,
    Map<String, Object> layout,
    Reused<GridField.Worker> workers)
    implements Generator {
  /** Creates a generator that keeps its working space between batches. */
  public GridGenerator(GridField field, List<Transfer> transfers, Map<String, Object> layout) {
    this(field, transfers, layout, new Reused<>(field::worker));
  }

  @Override
  public int normalCount() {
    return field.normalCount() + transfers.size() * noiseCount();
  }

  private int noiseCount() {
    return transfers.stream().anyMatch(Transfer::hasNoise) ? transfers.get(0).supportCount() : 0;
  }

  @Override
  public void apply(double[][] normals, double[][] values) {
    GridField.Worker worker = workers.take();
    boolean direct = transfers.stream().allMatch(Transfer::isIdentity);
    double[] grid = new double[direct ? 0 : transfers.size() * transfers.get(0).cellCount()];
    for (int b = 0; b < normals.length; b++) {
      worker.apply(normals[b], direct ? values[b] : grid);
      for (int k = 0; k < transfers.size() && !direct; k++) {
        double[] noise = new double[noiseCount()];
        for (int source = 0; source < transfers.size(); source++) {
          int first = field.normalCount() + source * noise.length;
          Rows.add(
              noise,
              noise.length,
              field.noiseWeight(k, source),
              Arrays.copyOfRange(normals[b], first, first + noise.length));
        }
        transfers.get(k).apply(k, grid, noise, values[b]);
      }
    }
    workers.giveBack(worker);
  }

  @Override
  public void applyTransposed(double[][] values, double[][] normals) {
    GridField.Worker worker = workers.take();
    double[] grid = new double[transfers.size() * transfers.get(0).cellCount()];
    for (int b = 0; b < values.length; b++) {
      Arrays.fill(grid, 0);
      Arrays.fill(normals[b], 0);
      for (int k = 0; k < transfers.size(); k++) {
        double[] noise = new double[noiseCount()];
        transfers.get(k).applyTransposed(k, values[b], grid, noise);
        for (int source = 0; source < transfers.size(); source++) {
          double weight = field.noiseWeight(k, source);
          for (int i = 0; i < noise.length; i++) {
            normals[b][field.normalCount() + source * noise.length + i] += weight * noise[i];
          }
        }
      }
      worker.applyTransposed(grid, normals[b]);
    }
    workers.giveBack(worker);
  }

  /**
   * Tells whether the supports are a whole grid in its own order, and their covariance depends on
   * the lag alone.
   */
  public boolean isStationary() {
    return field.isStationary() && transfers.stream().allMatch(Transfer::isIdentity);
  }

  /** Returns the largest share of a variance that is restored as noise. */
  public double restored() {
    return transfers.stream().mapToDouble(Transfer::restored).max().orElse(0);
  }

  @Override
  public Map<String, Object> summary() {
    Map<String, Object> summary = new LinkedHashMap<>(layout);
    if (!layout.isEmpty()) {
      summary.put("restored-variance", restored());
    }
    summary.putAll(field.summary());
    if (field instanceof WaveField waves) {
      summary.put("cross-covariance-error", waves.crossError(restored()));
    }
    return summary;
  }
}
