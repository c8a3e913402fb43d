package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Meshes;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.junit.jupiter.api.Test;

/** The editors' schemas accept what the parser does, and know the same keys and names. */
class SchemaIT extends Hosted {
  private static final Path SCHEMAS = Programs.HOME.resolve("schemas");
  private static final String PROBE = "zzzzzz";
  private static final Pattern VALID = Pattern.compile("Valid here: (.*?)( and \\d+ more)?\\.$");

  /** A part of a schema, and the file that its references start from. */
  private record Rule(String file, Settings node) {
    static Rule at(String file, String pointer) {
      Settings node = aleator.service(StudyReader.class).read(SCHEMAS.resolve(file)).settings();
      for (String step : pointer.split("/")) {
        node = step.isEmpty() ? node : node.get(step);
      }
      return new Rule(file, node);
    }

    Stream<Rule> alternatives() {
      Stream<Rule> referred =
          node.find("$ref").stream()
              .map(target -> target.text().split("#"))
              .map(parts -> at(parts[0].isEmpty() ? file : parts[0], parts[1]));
      Stream<Rule> listed =
          Stream.of("anyOf", "allOf")
              .flatMap(key -> node.find(key).stream())
              .flatMap(list -> list.items().stream())
              .map(item -> new Rule(file, item));
      return Stream.concat(
          Stream.of(this), Stream.concat(referred, listed).flatMap(Rule::alternatives));
    }

    Stream<Rule> child(Object step) {
      return alternatives()
          .flatMap(
              rule ->
                  (step instanceof String key
                          ? rule.node
                              .find("properties")
                              .flatMap(all -> all.find(key))
                              .or(
                                  () ->
                                      rule.node
                                          .find("additionalProperties")
                                          .filter(Settings::isMapping))
                          : rule.node.find("items"))
                      .map(found -> new Rule(rule.file, found)).stream());
    }

    Stream<String> names() {
      return alternatives()
          .flatMap(
              rule ->
                  Stream.concat(
                      rule.node.find("properties").stream().flatMap(all -> all.keys().stream()),
                      rule.node.find("enum").stream()
                          .flatMap(all -> all.items().stream())
                          .map(Settings::text)));
    }
  }

  private static String schemaOf(Example example) {
    return Map.of("identify", "truss", "plan", "truss", "history", "history", "fit", "fit")
            .getOrDefault(example.command(), "study")
        + ".json";
  }

  private String complaints(String schema, List<Path> studies) throws Exception {
    List<Object> words =
        new ArrayList<>(
            List.of(
                Programs.pythonWith("jsonschema, yaml"),
                "-W",
                "ignore",
                Programs.RESOURCES.resolve("validate.py"),
                SCHEMAS.resolve(schema)));
    words.addAll(studies);
    return Programs.run(folder, words.toArray()).succeeded();
  }

  private Example request() throws IOException {
    return new Example(
        "fit",
        Files.writeString(
            folder.resolve("fit.yaml"),
            "{$schema: fit.json, version: 1, trend: none, model: auto, distribution: auto, data:"
                + " {file: [{name: '"
                + Programs.ROOT.resolve("examples/site/holes.ags")
                + "'}]}}"));
  }

  @Test
  void everyExampleIsValidAndAWrongStudyIsNot() throws Exception {
    List<Example> examples = new ArrayList<>(Example.all());
    examples.add(request());
    examples.add(
        new Example(
            "sample",
            Files.writeString(
                folder.resolve("first.yaml"),
                aleator
                    .service(Meshes.class)
                    .init(Programs.ROOT.resolve("examples/decks/model.inp")))));
    for (Map.Entry<String, List<Example>> group :
        examples.stream().collect(Collectors.groupingBy(SchemaIT::schemaOf)).entrySet()) {
      assertEquals(
          "", complaints(group.getKey(), group.getValue().stream().map(Example::study).toList()));
    }
    String good = Files.readString(Programs.SLOPE);
    for (String wrong :
        List.of(
            good.replace("cov:", "cv:"),
            good.replace("lognormal", "log"),
            good.replace("30e6", "30 MPa"),
            good.replace("version: 1", ""))) {
      assertTrue(
          complaints("study.json", List.of(Files.writeString(folder.resolve("wrong.yaml"), wrong)))
              .contains("wrong.yaml"),
          wrong);
    }
  }

  /** The parser lists what is valid where it meets an unknown key or name. */
  @Test
  void theSchemasOfferWhatTheParserDoes() throws IOException {
    List<Example> examples = new ArrayList<>(Example.all());
    examples.add(request());
    Set<List<Object>> probed = new HashSet<>();
    Set<String> lacking = new TreeSet<>();
    for (Example example : examples) {
      Study study = aleator.service(StudyReader.class).read(example.study());
      probe(
          study.settings(),
          List.of(Rule.at(schemaOf(example), "")),
          UnaryOperator.identity(),
          (rules, changed) -> {
            Set<String> known = rules.stream().flatMap(Rule::names).collect(Collectors.toSet());
            if (!known.isEmpty()
                && probed.add(
                    List.of(known, rules.get(0).node.origin(), rules.get(0).node.toString()))) {
              offered(example, Study.of(changed, example.study().getParent()))
                  .filter(name -> !known.contains(name))
                  .forEach(name -> lacking.add(example + ": " + name));
            }
          });
    }
    assertEquals(Set.of(), lacking);
    assertTrue(probed.size() > 50, probed.size() + " places");
  }

  private static Stream<String> offered(Example example, Study study) {
    try {
      example.open(aleator, study);
      return Stream.empty();
    } catch (InputException e) {
      return e.errors().stream()
          .filter(error -> error.problem().contains(PROBE))
          .flatMap(error -> VALID.matcher(error.remedy()).results())
          .flatMap(match -> Stream.of(match.group(1).split(", ")));
    }
  }

  private static void probe(
      Settings value,
      List<Rule> rules,
      UnaryOperator<Settings> whole,
      BiConsumer<List<Rule>, Settings> check) {
    Function<Object, List<Rule>> below =
        step -> rules.stream().flatMap(rule -> rule.child(step)).toList();
    if (value.isMapping()) {
      check.accept(rules, whole.apply(value.with(PROBE, 1)));
      value
          .keys()
          .forEach(
              key ->
                  probe(
                      value.get(key),
                      below.apply(key),
                      part -> whole.apply(value.with(key, part)),
                      check));
    } else if (value.isList()) {
      value
          .items()
          .forEach(
              item ->
                  probe(
                      item,
                      below.apply(0),
                      part -> whole.apply(Settings.of(List.of(part))),
                      check));
    } else if (rules.stream()
        .flatMap(Rule::alternatives)
        .anyMatch(rule -> rule.node.find("enum").isPresent())) {
      check.accept(rules, whole.apply(Settings.of(PROBE)));
    }
  }
}
