package org.aleator.it;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Damages a file in the ways that editors, transfers and slips of the hand do. */
final class Mutator {
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "2",
          "3",
          "0.5",
          "1e308",
          "-1e308",
          "1e-320",
          "1e999",
          "NaN",
          "2147483647",
          "2147483648",
          "1000000000000",
          "9223372036854775807",
          "-9223372036854775808",
          "99999999999999999999",
          "1,5",
          "x",
          "\"",
          "'",
          ",",
          ";",
          "*",
          "#",
          "$",
          "[",
          "]",
          "{}",
          "[]",
          "<",
          "&a",
          "*a",
          "=",
          "\n",
          "\0",
          "\t",
          "../x",
          "ÿ");
  private static final Pattern WORD = Pattern.compile("[\\w.+-]+");

  private Mutator() {}

  static byte[] mutate(byte[] bytes, Random random) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    for (int edits = 1 + random.nextInt(2); edits > 0 && !text.isEmpty(); edits--) {
      text = edit(text, random);
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String edit(String text, Random random) {
    // Headers are short and matter most.
    int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 700));
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
    String word = WORDS.get(random.nextInt(WORDS.size()));
    return switch (random.nextInt(10)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, start) + text.substring(end);
      case 2 -> text.substring(0, end) + text.substring(start);
      case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 4 -> text.substring(0, at) + word + text.substring(at);
      case 5 ->
          text.substring(0, at)
              + text.substring(Math.min(text.length(), at + 1 + random.nextInt(20)));
      default ->
          WORD.matcher(text)
              .results()
              .filter(match -> match.end() > at)
              .findFirst()
              .map(match -> text.substring(0, match.start()) + word + text.substring(match.end()))
              .orElse(text);
    };
  }

  /** Damages one file inside an archive, where the checksums would otherwise hide the parser. */
  static byte[] mutateInside(byte[] archive, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(random.nextInt(8) == 0 ? mutate(in.readAllBytes(), random) : in.readAllBytes());
      }
    }
    return bytes.toByteArray();
  }
}
