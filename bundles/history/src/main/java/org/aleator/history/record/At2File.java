package org.aleator.history.record;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** A PEER strong-motion file: lines of text, the last with NPTS and DT, and then the values. */
final class At2File implements RecordFile {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[EeDd][-+]?\\d+)?";
  private static final Pattern NGA =
      Pattern.compile(
          "(?i)NPTS\\s*=\\s*(\\d{1,9})\\s*,?\\s*DT\\s*=\\s*(" + NUMBER + ")(?=[\\s,S]|$)");
  private static final Pattern OLDER =
      Pattern.compile("(?i)^\\s*(\\d{1,9})[\\s,]+(" + NUMBER + ")\\s+NPTS\\s*,?\\s*DT");
  private static final Pattern UNIT = Pattern.compile("(?i)UNITS OF\\s+([\\w/]+)");

  /** Fixed columns leave no space before a minus sign. */
  private static final Pattern GAP = Pattern.compile("\\s+|(?<=\\d)(?=-\\d?\\.)");

  private static final int LONGEST_HEADER = 10;

  private final double step;
  private final double[] values;
  private String unit = "";

  At2File(Path file) {
    List<String> lines = InputFiles.text(file).lines().toList();
    for (int line = 0; line < Math.min(LONGEST_HEADER, lines.size()); line++) {
      String text = lines.get(line);
      unit =
          UNIT.matcher(text)
              .results()
              .map(match -> match.group(1).toLowerCase(Locale.ROOT))
              .findFirst()
              .orElse(unit);
      Optional<MatchResult> sizes =
          Stream.of(NGA, OLDER).flatMap(form -> form.matcher(text).results()).findFirst();
      if (sizes.isPresent()) {
        try {
          step = Tokens.number(sizes.get().group(2));
          if (step <= 0) {
            throw new InputException("DT is not positive.", "Correct it.");
          }
        } catch (InputException e) {
          throw e.at(Origin.of(file, line + 1));
        }
        values = readValues(file, lines, line + 1, Integer.parseInt(sizes.get().group(1)));
        return;
      }
    }
    throw new InputException(
        Origin.of(file, 0),
        "The header gives no NPTS and DT.",
        "Its fourth line should read like 'NPTS= 4000, DT= .0050 SEC'.");
  }

  private static double[] readValues(Path file, List<String> lines, int header, int count) {
    DoubleStream.Builder read = DoubleStream.builder();
    for (int line = header; line < lines.size(); line++) {
      try {
        GAP.splitAsStream(lines.get(line).replace('\u001a', ' '))
            .filter(word -> !word.isEmpty())
            .mapToDouble(Tokens::number)
            .forEach(read);
      } catch (InputException e) {
        throw e.at(Origin.of(file, line + 1));
      }
    }
    double[] all = read.build().toArray();
    // Some files fill their last line with zeros.
    if (all.length < count || Arrays.stream(all, count, all.length).anyMatch(value -> value != 0)) {
      throw new InputException(
          Origin.of(file, header),
          "NPTS is " + count + ", but the file has " + Figures.count(all.length, "value") + ".",
          "Get the whole file again, or correct NPTS.");
    }
    return Arrays.copyOf(all, count);
  }

  @Override
  public List<String> columns() {
    return List.of("record");
  }

  @Override
  public double[] values(int column) {
    return values.clone();
  }

  @Override
  public String unit(int column) {
    return unit;
  }

  @Override
  public OptionalDouble step() {
    return OptionalDouble.of(step);
  }
}
