package org.aleator.field.correlation;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.text.Faults;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/** A study's {@code correlation}: ρ(τ) = (1 - nugget)·model(distance) for τ ≠ 0. */
public final class Correlation {
  private static final List<String> KEYS =
      List.of("model", "theta", "length", "angle", "nugget", "of", "solver");

  /** The widest ratio of θ to the mesh's extent, either way, that the kernel tables resolve. */
  private static final double WIDEST_RATIO = 1e30;

  private final Settings settings;
  private final Profile profile;
  private final double[] theta;
  private final double nugget;
  private final boolean ofGaussian;
  private final Frame frame;
  private final @Nullable Spectrum stated;
  private final int dimension;
  private final Map<String, Object> description = new LinkedHashMap<>();

  /** Reads and checks a {@code correlation} mapping for a mesh. */
  public Correlation(Settings settings, List<CorrelationModel> models, Space space) {
    this.settings = settings;
    Faults faults = new Faults();
    faults.check(
        () ->
            settings.allowKeys(
                Stream.concat(KEYS.stream(), models.stream().flatMap(m -> m.keys().stream()))
                    .distinct()
                    .toList()));
    List<String> names = models.stream().map(CorrelationModel::name).toList();
    Optional<String> named = faults.read(() -> settings.get("model").choice(names));
    faults.check(() -> ofGaussian(settings));
    Optional<Double> share = faults.read(() -> nugget(settings));
    double[] given = faults.finish(() -> scales(scaleEntry(settings)));
    CorrelationModel model = models.get(names.indexOf(named.orElseThrow()));
    settings.allowKeys(Stream.concat(KEYS.stream(), model.keys().stream()).toList());
    profile = model.profile(settings, space.dimension());

    Settings scale = scaleEntry(settings);
    int[] axes = axes(scale, given.length, space);
    double perUnit = settings.find("length").isPresent() ? profile.theta() : 1;
    theta =
        IntStream.range(0, axes.length)
            .mapToDouble(k -> perUnit * given[k % given.length])
            .toArray();
    if (Arrays.stream(theta).anyMatch(value -> value > WIDEST_RATIO || value < 1 / WIDEST_RATIO)) {
      throw scale.error(
          "This scale of fluctuation is beyond what can be computed.",
          "Give one from 1e-30 to 1e30.");
    }
    double[] degrees =
        settings.find("angle").map(angle -> degrees(angle, axes.length)).orElse(new double[0]);
    frame = new Frame(axes, theta, degrees, profile.distance());
    nugget = share.orElseThrow();
    ofGaussian = ofGaussian(settings);
    stated = null;
    dimension = space.dimension();
    settings.find("solver").ifPresent(solver -> description.put("solver", solver.toString()));
    description.putAll(
        Figures.map(
            "model",
            model.name(),
            "theta",
            Figures.list(theta),
            "axes",
            Arrays.stream(axes).mapToObj(Space::axisName).toList(),
            "angle",
            Figures.list(degrees),
            "nugget",
            nugget,
            "of",
            ofGaussian ? "gaussian" : "property"));
    model
        .keys()
        .forEach(
            key -> settings.find(key).ifPresent(value -> description.put(key, value.toString())));
  }

  /** Reads and checks a {@code spectrum} mapping for a mesh. */
  public Correlation(Settings settings, Study study, Space space) {
    this.settings = settings;
    Spectrum spectrum =
        new Spectrum(
            SpectralShape.of(settings, study, List.of("stretch", "angle", "of", "solver")),
            space.dimension(),
            Spectrum.STATED_BINS,
            settings);
    stated = spectrum;
    dimension = space.dimension();
    double scale = spectrum.scale();
    profile = new Profile(spectrum::correlation, scale, CorrelationModel.Distance.EUCLIDEAN);
    int[] axes = space.axes();
    double[] given = settings.find("stretch").map(space::along).orElse(new double[] {1, 1, 1});
    double[] stretch = Arrays.stream(axes).mapToDouble(axis -> given[axis]).toArray();
    if (Arrays.stream(stretch)
        .anyMatch(
            factor -> !(factor * scale > 1 / WIDEST_RATIO && factor * scale < WIDEST_RATIO))) {
      throw settings.error(
          "The spectrum's wave lengths, times its 'stretch', are beyond what can be computed.",
          "Keep them from 1e-30 to 1e30.");
    }
    double[] degrees =
        settings.find("angle").map(angle -> degrees(angle, axes.length)).orElse(new double[0]);
    frame =
        new Frame(axes, Rows.of(axes.length, k -> scale * stretch[k]), degrees, profile.distance());
    theta = Rows.of(axes.length, k -> spectrum.theta() * stretch[k]);
    nugget = 0;
    ofGaussian = ofGaussian(settings);

    description.putAll(
        Figures.map(
            "spectrum",
            settings.toString(),
            "theta",
            Figures.list(theta),
            "spectrum-error",
            spectrum.error()));
  }

  private static double[] scales(Settings scale) {
    return scale.isList()
        ? scale.items().stream().mapToDouble(Settings::positive).toArray()
        : new double[] {scale.positive()};
  }

  private static double nugget(Settings settings) {
    double share = settings.find("nugget").map(Settings::number).orElse(0.0);
    if (share < 0 || share > 1) {
      throw settings
          .get("nugget")
          .error(
              "The nugget is " + Figures.text(share) + ".",
              "Give its share of the variance, from 0 to 1.");
    }
    return share;
  }

  private static boolean ofGaussian(Settings settings) {
    return settings
        .find("of")
        .map(value -> value.choice(List.of("property", "gaussian")).equals("gaussian"))
        .orElse(false);
  }

  /** Returns the kernel of a Gaussian field with this very correlation. */
  public Kernel kernel() {
    return new Kernel(
        Map.of(frame, this::at),
        stated == null ? null : new WaveDensity(stated, frame, scale(), dimension));
  }

  /**
   * Returns the kernel, in this frame, of a spectrum that is linear between the centres of equal
   * bands from 0.
   */
  public Kernel withSpectrum(double[] centres, double[] densities) {
    double end = centres[centres.length - 1] + centres[0];
    List<Double> knots =
        Stream.of(List.of(0.0), Figures.list(centres), List.of(end)).flatMap(List::stream).toList();
    Spectrum spectrum =
        new Spectrum(
            new SpectralShape(k -> k > end ? 0 : Functions.between(centres, densities, k), knots),
            dimension,
            8 * centres.length,
            settings);
    double scale = scale();
    return new Kernel(
        Map.of(frame, r -> spectrum.correlation(r * scale)),
        stated == null ? null : new WaveDensity(spectrum, frame, scale, dimension));
  }

  /** Returns the spectrum, if the study states one. */
  public Optional<Spectrum> spectrum() {
    return Optional.ofNullable(stated);
  }

  /** Returns the number of axes along which the mesh extends. */
  public int dimension() {
    return dimension;
  }

  /**
   * Returns the length that a scaled distance of 1 stands for: along the first axis, or for a
   * spectrum before its stretch.
   */
  public double scale() {
    return stated == null ? theta[0] : profile.theta();
  }

  /** Tells whether it has a spectrum that depends on |k| alone, in scaled coordinates. */
  public boolean isRadial() {
    return frame.isEuclidean() && nugget == 0;
  }

  private static Settings scaleEntry(Settings settings) {
    if (settings.find("length").isPresent() && settings.find("theta").isPresent()) {
      throw settings
          .get("length")
          .error("Both 'theta' and 'length' are given.", "Keep one of them.");
    }
    return settings.find("length").orElseGet(() -> settings.get("theta"));
  }

  /** Surplus numbers are refused: the user may take z for the vertical of a mesh in x and y. */
  private static int[] axes(Settings scale, int count, Space space) {
    int most = Math.max(space.dimension(), space.statedAxes());
    Optional<int[]> axes =
        count > most ? Optional.empty() : space.axesFor(count == 1 ? most : count);
    return axes.orElseThrow(
        () ->
            scale.error(
                "The scale of fluctuation has "
                    + Figures.count(count, "number")
                    + ", but the mesh extends along "
                    + space.axisNames()
                    + ".",
                "Give one number, or one per axis."));
  }

  private static double[] degrees(Settings angle, int axes) {
    double[] degrees = angle.numbers();
    if (axes == 1 && degrees.length == 1 && degrees[0] == 0) {
      return new double[0];
    }
    if (axes == 1 || !(degrees.length == 1 || (degrees.length == 3 && axes == 3))) {
      throw angle.error(
          "'angle' has "
              + Figures.count(degrees.length, "number")
              + ", but the correlation is in "
              + axes
              + "D.",
          "Give none in 1D, one in 2D, and one or three in 3D.");
    }
    return degrees;
  }

  /** Returns the mapping that it was read from. */
  public Settings settings() {
    return settings;
  }

  /** Returns the frame. */
  public Frame frame() {
    return frame;
  }

  /** Tells whether this is the correlation of the Gaussian field rather than of the property. */
  public boolean ofGaussian() {
    return ofGaussian;
  }

  /** Returns θ along each axis of anisotropy. */
  public List<Double> theta() {
    return Figures.list(theta);
  }

  /** Returns ρ at a scaled distance above 0. */
  public double at(double distance) {
    return (1 - nugget) * profile.correlation().applyAsDouble(distance * profile.theta());
  }

  /** Returns everything that defines it, as {@code summary.json} shows it. */
  public Map<String, Object> description() {
    return Collections.unmodifiableMap(description);
  }
}
