package org.aleator.field.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.spi.Generator;

/**
 * A field on a grid, transferred to the supports. The grid's normals come first, so one seed gives
 * one grid on any mesh.
 *
 * @param transfers one for each of the fields that the grid field holds
 * @param layout what the summary says about the grid
 */
public record GridGenerator(GridField field, List<Transfer> transfers, Map<String, Object> layout)
    implements Generator {
  @Override
  public int normalCount() {
    return firstNoise(transfers.size());
  }

  private int firstNoise(int transfer) {
    return field.normalCount()
        + transfers.stream().limit(transfer).mapToInt(Transfer::noiseCount).sum();
  }

  @Override
  public void apply(double[][] normals, double[][] values) {
    GridField.Worker worker = field.worker();
    double[] grid = new double[transfers.size() * transfers.get(0).cellCount()];
    for (int b = 0; b < normals.length; b++) {
      worker.apply(normals[b], grid);
      for (int k = 0; k < transfers.size(); k++) {
        transfers.get(k).apply(k, grid, normals[b], firstNoise(k), values[b]);
      }
    }
  }

  @Override
  public void applyTransposed(double[][] values, double[][] normals) {
    GridField.Worker worker = field.worker();
    double[] grid = new double[transfers.size() * transfers.get(0).cellCount()];
    for (int b = 0; b < values.length; b++) {
      Arrays.fill(grid, 0);
      for (int k = 0; k < transfers.size(); k++) {
        transfers.get(k).applyTransposed(k, values[b], grid, normals[b], firstNoise(k));
      }
      worker.applyTransposed(grid, normals[b]);
    }
  }

  @Override
  public Map<String, Object> details() {
    Map<String, Object> details = new LinkedHashMap<>(layout);
    if (!layout.isEmpty()) {
      details.put(
          "restored-variance", transfers.stream().mapToDouble(Transfer::restored).max().orElse(0));
    }
    details.putAll(field.details());
    return details;
  }
}
