package org.aleator.reliability.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.mesh.text.InputFiles;
import org.aleator.numerics.NormalStream;
import org.aleator.reliability.model.Model;

/** A hash of each part of a study that its responses depend on, by its key in the journal. */
public record Fingerprint(Map<String, String> parts) {
  /** A solve is found by its normals, so these can change without making any response wrong. */
  private static final Set<String> REUSABLE =
      Set.of(
          "reliability.method",
          "reliability.samples",
          "reliability.target-cov",
          "reliability.runs",
          "reliability.fails-above",
          "reliability.fails-below",
          "reliability.timeout",
          "study.sampling");

  private static final String SOLVER = "solver";
  private static final String UNNAMED = "unnamed";
  private static final String VALUES = "values";

  private static final Set<String> WITHOUT_EFFECT =
      Set.of("realizations", "excursions", "seed", "reliability");

  /** Takes a study's fingerprint, with its files and the name of a host's own solver, if any. */
  public static Fingerprint of(Model model, List<Path> files, String hostSolver)
      throws IOException {
    Map<String, String> parts = new TreeMap<>();
    Settings study = model.study.settings();
    study.keys().stream()
        .filter(key -> !WITHOUT_EFFECT.contains(key))
        .forEach(key -> parts.put("study." + key, hash(study.get(key))));
    model
        .options
        .keys()
        .forEach(key -> parts.put("reliability." + key, hash(model.options.get(key))));
    parts.put("seed", Long.toString(model.seed));
    parts.put("side", Integer.toString(model.limit.sign));
    parts.put(SOLVER, hostSolver.isEmpty() ? UNNAMED : hash(Settings.of(hostSolver)));
    parts.put(VALUES, model.probe());
    model.study.mesh().ifPresent(mesh -> parts.put("mesh", hash(mesh)));
    for (Path file : files) {
      // By name alone, so that the study's folder can move.
      parts.merge(
          "file." + String.valueOf(file.getFileName()).replaceAll("\\p{Cc}", "?"),
          text(InputFiles.sha256(file)),
          String::concat);
    }
    return new Fingerprint(parts);
  }

  private static String hash(Settings value) {
    MessageDigest digest = NormalStream.sha256();
    add(value, digest);
    return text(digest.digest());
  }

  private static String hash(Mesh mesh) {
    MessageDigest digest = NormalStream.sha256();
    ByteBuffer word = ByteBuffer.allocate(Long.BYTES);
    LongConsumer add = number -> digest.update(word.putLong(0, number).array());
    for (int node = 0; node < mesh.nodeCount(); node++) {
      add.accept(mesh.nodeId(node));
      for (int axis = 0; axis < 3; axis++) {
        add.accept(Double.doubleToLongBits(mesh.coordinate(node, axis)));
      }
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      add.accept(mesh.elementId(element));
      add.accept(mesh.shape(element).name().hashCode());
      for (int k = 0; k < mesh.shape(element).nodeCount(); k++) {
        add.accept(mesh.node(element, k));
      }
    }
    for (String name : new TreeSet<>(mesh.setNames())) {
      add(Settings.of(name), digest);
      Arrays.stream(mesh.set(name)).forEach(add::accept);
    }
    return text(digest.digest());
  }

  private static void add(Settings value, MessageDigest digest) {
    List<Settings> inner =
        value.isMapping()
            ? value.keys().stream()
                .flatMap(key -> Stream.of(Settings.of(key), value.get(key)))
                .toList()
            : value.isList() ? value.items() : List.of();
    digest.update(
        ((value.isMapping() ? "{" : value.isList() ? "[" : "\"" + value)
                + "\0"
                + inner.size()
                + "\0")
            .getBytes(StandardCharsets.UTF_8));
    inner.forEach(item -> add(item, digest));
  }

  private static String text(byte[] hash) {
    return HexFormat.of().formatHex(hash, 0, 12);
  }

  List<String> fields() {
    return parts.entrySet().stream()
        .flatMap(part -> Stream.of(part.getKey(), part.getValue()))
        .toList();
  }

  static Fingerprint from(List<String> fields) {
    Map<String, String> parts = new TreeMap<>();
    for (int k = 0; k + 1 < fields.size(); k += 2) {
      parts.put(fields.get(k), fields.get(k + 1));
    }
    return new Fingerprint(parts);
  }

  /** Refuses the journal of another study. */
  void requireSame(Fingerprint earlier, Path journal, boolean reuse) {
    if (UNNAMED.equals(earlier.parts.get(SOLVER))) {
      throw new InputException(
          Origin.of(journal, 0),
          "A solver without a name wrote this journal, so nothing shows that it is unchanged.",
          "Choose another folder, or Resume.RESTART. To resume such runs, use solver.named(name).");
    }
    List<String> changed =
        Stream.concat(parts.keySet().stream(), earlier.parts.keySet().stream())
            .distinct()
            .filter(
                part ->
                    !Objects.equals(parts.get(part), earlier.parts.get(part))
                        && !(reuse && REUSABLE.contains(part)))
            .toList();
    if (!changed.isEmpty()) {
      throw new InputException(
          Origin.of(journal, 0),
          "The study has changed since this journal was written: "
              + changed.stream().map(Fingerprint::worded).collect(Collectors.joining(", "))
              + ".",
          REUSABLE.containsAll(changed)
              ? "Its solves still hold; add --reuse to go on from them, or --retry-failed to also"
                  + " repeat those without a response."
              : "Undo the change, choose another output folder, or add --restart to delete the"
                  + " earlier solves.");
    }
  }

  private static String worded(String key) {
    String name = key.substring(key.indexOf('.') + 1);
    return switch (key.split("\\.", 2)[0]) {
      case "study" -> "'" + name + "'";
      case "reliability" -> "'" + name + "' of 'reliability'";
      case "file" -> "the file " + name;
      case "side" -> "the side of the limit";
      case SOLVER -> "the solver's name";
      case VALUES -> "the random values";
      default -> "the " + key;
    };
  }
}
