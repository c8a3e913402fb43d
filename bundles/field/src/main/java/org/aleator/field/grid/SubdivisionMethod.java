package org.aleator.field.grid;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Frame;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.Rows;

/**
 * Fenton's local average subdivision. A small grid is drawn exactly, and then halved again and
 * again. Only the sides that are longest in units of θ are halved, which keeps the anisotropy.
 */
final class SubdivisionMethod extends GridMethod {
  private static final int MOST_FIRST_CELLS = 400;

  /** Sides up to this many times the shortest are halved in one stage. */
  private static final double ALIKE = 1.5;

  SubdivisionMethod() {
    super("las", "neighbourhood", "conditioning", "average", "refine");
  }

  @Override
  Generator prepareOn(SupportCovariance target, Settings options, Parallel parallel) {
    Placement placement = new Placement(List.of(target), options, Placement.USUAL_CELLS, false);
    Box box = placement.box();
    boolean solid = Arrays.stream(box.cells).allMatch(count -> count > 1);
    int width =
        options
            .find("neighbourhood")
            .map(value -> Integer.valueOf(value.choice(List.of("3", "5"))))
            .orElse(solid ? 3 : 5);
    if (width > 3 && solid) {
      throw options
          .get("neighbourhood")
          .error("The las method does not serve a neighbourhood of 5 in 3D.", "Use 3.");
    }
    Stage.Scheme scheme =
        new Stage.Scheme(
            target.kernel(),
            width / 2,
            options
                .find("conditioning")
                .map(value -> value.choice(List.of("siblings", "parents")).equals("siblings"))
                .orElse(true));
    Deque<Stage> stages = new ArrayDeque<>();
    Box coarse = box;
    while (Raster.product(coarse.cells) > MOST_FIRST_CELLS) {
      Box parents = coarsened(coarse, target.kernel().frame());
      stages.addFirst(new Stage(scheme, parents, coarse, parallel));
      coarse = parents;
    }
    Subdivision field =
        new Subdivision(coarse.raster(target.kernel()), List.copyOf(stages), box.cells);
    if (options.find("refine").isEmpty()) {
      return placement.generator(field, parallel);
    }
    Refinement refined =
        new Refinement(
            field, box, options.get("refine"), target.places().space(), scheme, parallel);
    return placement.generator(refined, List.of(box, refined.fine), parallel);
  }

  private static Box coarsened(Box box, Frame frame) {
    double[] sides =
        Rows.of(
            3,
            axis ->
                box.cells[axis] > 1
                    ? box.spacing[axis] * frame.stretch(axis)
                    : Double.POSITIVE_INFINITY);
    double longest = ALIKE * Arrays.stream(sides).min().orElseThrow();
    return new Box(
        box.origin,
        Rows.of(3, axis -> (sides[axis] <= longest ? 2 : 1) * box.spacing[axis]),
        IntStream.range(0, 3)
            .map(axis -> sides[axis] <= longest ? (box.cells[axis] + 1) / 2 : box.cells[axis])
            .toArray());
  }
}
