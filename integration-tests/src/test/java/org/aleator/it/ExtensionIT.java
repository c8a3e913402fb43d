package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.CorrelationModel.Distance;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.MeshReader;
import org.aleator.api.spi.Parallel;
import org.aleator.api.spi.ResultWriter;
import org.aleator.launcher.Aleator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Services that a user registers are found by name. */
@Isolated
class ExtensionIT extends Hosted {
  private record Triangular(String name) implements CorrelationModel {
    @Override
    public Profile profile(Settings correlation, int dimension) {
      return new Profile(r -> Math.max(0, 1 - r), 1, Distance.EUCLIDEAN);
    }
  }

  /** Ignores every correlation. */
  private record White(String name, int normalCount) implements GeneratorMethod, Generator {
    @Override
    public Generator prepare(Covariance target, Settings options, Parallel parallel) {
      return new White(name, target.size());
    }

    @Override
    public void apply(double[][] normals, double[][] values) {
      for (int b = 0; b < normals.length; b++) {
        System.arraycopy(normals[b], 0, values[b], 0, normalCount);
      }
    }

    @Override
    public void applyTransposed(double[][] values, double[][] normals) {
      apply(values, normals);
    }
  }

  private record TwoPoints(List<String> extensions) implements MeshReader {
    @Override
    public Mesh read(Path file) {
      long[] ids = {1, 2};
      return Mesh.builder()
          .nodes(ids, 1, new double[] {0, 1})
          .elements(ids, Shape.POINT, ids)
          .build();
    }
  }

  private record FirstValue(String name) implements ResultWriter {
    @Override
    public Output open(RandomField field, Path folder, int count) {
      return realization ->
          Files.writeString(folder.resolve("first.txt"), "" + realization.value("E", 1));
    }
  }

  private final List<Aleator.Registration> registered = new ArrayList<>();

  @AfterEach
  void forgetTheExtensions() {
    registered.forEach(Aleator.Registration::close);
  }

  @Test
  void aModelAMethodAReaderAndAWriterWorkTogether() throws IOException {
    registered.add(aleator.register(CorrelationModel.class, new Triangular("triangular")));
    registered.add(aleator.register(GeneratorMethod.class, new White("white", 0)));
    registered.add(aleator.register(MeshReader.class, new TwoPoints(List.of("two"))));
    registered.add(aleator.register(ResultWriter.class, new FirstValue("first")));
    RandomField field =
        open(
            "mesh: a.two",
            "method: white",
            "regions: {all: {correlation: {model: triangular, theta: 4}, properties: {E:"
                + " {distribution: normal, mean: 0, std: 1}}}}");
    assertEquals(0.75, (Double) field.summary().get("covariance-error"), 1e-9);
    export("out").formats(List.of("first")).write(field);
    assertEquals("" + field.normals(0)[0], Files.readString(folder.resolve("out/first.txt")));
  }

  private record Stated(String name, double height, double theta) implements CorrelationModel {
    @Override
    public Profile profile(Settings correlation, int dimension) {
      return new Profile(r -> height * Math.exp(-r), theta, Distance.EUCLIDEAN);
    }
  }

  private static RandomField withModel(String name) {
    return open(
        "grid: {size: 4, cells: 4}",
        "regions: {all: {correlation: {model: "
            + name
            + ", theta: 4}, properties: {E: {distribution: normal, mean: 0, std: 1}}}}");
  }

  @ParameterizedTest
  @CsvSource({
    "own, 1, 1, its integral over the line is 2",
    "own, 1, 0.002, its integral over the line is 2",
    "own, 1, 0, not a positive number",
    "own, 0.9, 1.8, 0.9 at the distance 0",
    "exponential, 1, 2, More than one correlation model"
  })
  void aModelThatWouldGiveAnotherFieldIsRefused(
      String name, double height, double theta, String words) {
    Aleator.Registration registration =
        aleator.register(CorrelationModel.class, new Stated(name, height, theta));
    try (registration) {
      String message = assertThrows(InputException.class, () -> withModel(name)).getMessage();
      assertTrue(message.contains(words), message);
    }
    registration.close();
    assertEquals(4, withModel("exponential").layout().rowCount());
  }

  @Test
  void aTypeThatNothingLooksForIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> aleator.register(Runnable.class, () -> {}));
  }
}
