package org.aleator.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a {@link PanelFactor} from steps, each of which makes new rows from earlier ones. */
public final class PanelProgram {
  private final int columns;
  private final List<Panel> panels = new ArrayList<>();

  /** Starts a program whose inputs are the rows from 0 to columns - 1. */
  public PanelProgram(int columns) {
    this.columns = columns;
  }

  /** A weighted sum of rows. */
  public static final class Sum {
    private final int[] rows;
    private final double[] weights;

    /** Wraps the rows and their weights. */
    public Sum(int[] rows, double[] weights) {
      this.rows = rows;
      this.weights = weights;
    }
  }

  /**
   * Adds a row for each vector of weights, and returns the new rows.
   *
   * @param shared the rows that the weights refer to
   * @param own for each new row, a few more terms
   */
  public int[] add(int[] shared, double[][] weights, List<Sum> own) {
    int[] added = new int[weights.length];
    for (int from = 0; from < added.length; from += Panel.HEIGHT) {
      int end = Math.min(added.length, from + Panel.HEIGHT);
      int[] inputs =
          IntStream.concat(
                  Arrays.stream(shared),
                  own.subList(from, end).stream().flatMapToInt(sum -> Arrays.stream(sum.rows)))
              .toArray();
      double[] packed = new double[Panel.HEIGHT * inputs.length];
      int first = columns + Panel.HEIGHT * panels.size();
      int next = shared.length;
      for (int r = 0; r < end - from; r++) {
        for (int j = 0; j < shared.length; j++) {
          packed[Panel.HEIGHT * j + r] = weights[from + r][j];
        }
        for (double weight : own.get(from + r).weights) {
          packed[Panel.HEIGHT * next++ + r] = weight;
        }
        added[from + r] = first + r;
      }
      panels.add(new Panel(first, inputs, packed));
    }
    return added;
  }

  /** Adds a row for each sum, and returns the new rows. */
  public int[] add(List<Sum> sums) {
    return add(new int[0], new double[sums.size()][0], sums);
  }

  /** Returns the map from the inputs to some distinct rows. */
  public PanelFactor to(int[] outputRows) {
    return new PanelFactor(panels, columns, outputRows);
  }
}
