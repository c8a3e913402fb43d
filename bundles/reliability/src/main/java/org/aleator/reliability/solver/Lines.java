package org.aleator.reliability.solver;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.aleator.api.InputException;
import org.aleator.api.RunException;
import org.aleator.reliability.model.Trial;

/**
 * Lines of fields with tabs between them and a checksum last, so that a torn or foreign line is
 * recognised.
 */
public final class Lines {
  private Lines() {}

  /** Returns a line, without its end. */
  public static String join(List<String> fields) {
    String body =
        fields.stream()
            .map(field -> field.replace('\t', ' ').replace('\n', ' ').replace('\r', ' '))
            .collect(Collectors.joining("\t"));
    return body + "\t" + checksum(body);
  }

  /** Returns a line with some fields before others. */
  public static String join(String first, List<String> rest) {
    return join(Stream.concat(Stream.of(first), rest.stream()).toList());
  }

  /** Returns a line's fields, or none if it is not whole. */
  public static List<String> split(String line) {
    int end = line.lastIndexOf('\t');
    return end > 0 && line.substring(end + 1).equals(checksum(line.substring(0, end)))
        ? List.of(line.substring(0, end).split("\t", -1))
        : List.of();
  }

  private static String checksum(String body) {
    CRC32 sum = new CRC32();
    sum.update(body.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  /** Returns numbers as one field. */
  public static String encode(double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /** Reads what {@link #encode} gave. */
  public static double[] decode(String field) {
    DoubleBuffer read = ByteBuffer.wrap(Base64.getDecoder().decode(field)).asDoubleBuffer();
    double[] numbers = new double[read.remaining()];
    read.get(numbers);
    return numbers;
  }

  /** Returns the line that asks a worker for a solve. */
  public static String request(String id, Trial trial) {
    return join(
        List.of(
            id,
            trial.label,
            Long.toString(trial.index),
            encode(trial.normals),
            Boolean.toString(trial.wantsGradient)));
  }

  /** Returns the trial in a request's fields. */
  public static Trial trial(List<String> request) {
    return new Trial(
        request.get(1),
        Long.parseLong(request.get(2)),
        decode(request.get(3)),
        Boolean.parseBoolean(request.get(4)));
  }

  /** Returns a worker's reply: an outcome, and the zipped folder of a failed solve. */
  public static String reply(String id, Outcome outcome, byte[] folder) {
    return join(
        id,
        Stream.concat(
                outcome.fields().stream(), Stream.of(Base64.getEncoder().encodeToString(folder)))
            .toList());
  }

  /** Returns the reply of a worker that cannot go on. */
  public static String refusal(String id, Throwable cause) {
    return cause instanceof InputException wrong
        ? join(List.of(id, wrong.problem(), wrong.remedy()))
        : join(
            List.of(
                id,
                cause instanceof RunException
                    ? String.valueOf(cause.getMessage())
                    : "A worker failed (" + cause + ")."));
  }

  /** Returns the outcome in a reply's fields, or throws its refusal. */
  public static Outcome outcome(List<String> reply) {
    return switch (reply.size()) {
      case 2 -> throw new RunException(reply.get(1));
      case 3 -> throw new InputException(reply.get(1), reply.get(2));
      default -> Outcome.from(reply.subList(1, reply.size() - 1));
    };
  }
}
