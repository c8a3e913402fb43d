package org.aleator.mesh.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;

/** Reads users' files whole, in the encodings that editors and spreadsheets save. */
public final class InputFiles {
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** A file's bytes, its text and what is read from it are in memory together. */
  private static final int COPIES = 4;

  private static final String MORE_MEMORY =
      "Allow more, as with ALEATOR_JAVA_OPTIONS=-Xmx16g, or save less in the file.";

  /** What is done with an open file. */
  private interface Reading {
    byte[] of(InputStream in) throws IOException;
  }

  private InputFiles() {}

  /** Returns the size of the largest file that is read, or of what one unpacks to. */
  public static long mostBytes() {
    return Math.min(LARGEST_ARRAY, Runtime.getRuntime().maxMemory() / COPIES);
  }

  /** Returns the error for something beyond {@link #mostBytes}, for the caller to throw. */
  public static InputException tooLarge(String subject) {
    return mostBytes() == LARGEST_ARRAY
        ? new InputException(
            subject + " is larger than 2 GB.", "Save it in a binary format, without results.")
        : new InputException(
            subject
                + " is larger than "
                + Figures.bytes((double) mostBytes())
                + ", a quarter of the memory that Java may use.",
            MORE_MEMORY);
  }

  /** Runs a file's reader, and turns a lack of memory into an error about that file. */
  public static <T> T withinMemory(Path file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(
          Origin.of(file, 0),
          "The file holds more than fits into the "
              + Figures.bytes((double) Runtime.getRuntime().maxMemory())
              + " that Java may use.",
          MORE_MEMORY);
    }
  }

  /** Returns a file's bytes. A file that cannot be read raises an error with no origin. */
  public static byte[] bytes(Path file) {
    return read(
        file,
        in -> {
          // A pipe or a device states no size.
          byte[] bytes =
              Files.size(file) > mostBytes()
                  ? null
                  : Files.isRegularFile(file)
                      ? Files.readAllBytes(file)
                      : in.readNBytes((int) mostBytes());
          if (bytes == null || bytes.length == mostBytes()) {
            throw tooLarge("'" + file + "'");
          }
          return bytes;
        });
  }

  /** Returns a regular file's first bytes, and none of a pipe, which can be read only once. */
  public static byte[] start(Path file, int count) {
    return Files.isRegularFile(file) ? read(file, in -> in.readNBytes(count)) : new byte[0];
  }

  private static byte[] read(Path file, Reading reading) {
    if (Files.isDirectory(file)) {
      throw new InputException("'" + file + "' is a folder.", "Name a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return reading.of(in);
    } catch (NoSuchFileException e) {
      throw new InputException(
          "The file '" + file + "' does not exist.",
          "Correct the path; one inside a file starts from that file's folder.");
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException("Cannot read '" + file + "': " + cause + ".", "Make it readable.");
    }
  }

  /** Returns a file's text with line feeds as line ends. */
  public static String text(Path file) {
    return decode(bytes(file)).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Decodes UTF-32 with a byte-order mark, or UTF-16, or else UTF-8, or else Windows-1252. */
  public static String decode(byte[] bytes) {
    String text;
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      text = new String(bytes, Charset.forName("UTF-32"));
    } else if (isWide(bytes)) {
      text =
          new String(
              bytes,
              bytes[0] == 0 || bytes[0] == (byte) 0xFE
                  ? StandardCharsets.UTF_16BE
                  : StandardCharsets.UTF_16LE);
    } else {
      text = new String(bytes, StandardCharsets.UTF_8);
      if (text.indexOf('\uFFFD') >= 0
          && !Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    // DOS programs end a file with Ctrl-Z.
    text = text.endsWith("\032") ? text.substring(0, text.length() - 1) : text;
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns the bytes of a format that may hold binary data, as UTF-8 if they had a mark. */
  public static byte[] withoutByteOrderMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Arrays.copyOfRange(bytes, 3, bytes.length);
    }
    return isWide(bytes) ? decode(bytes).getBytes(StandardCharsets.UTF_8) : bytes;
  }

  private static boolean isWide(byte[] bytes) {
    // Without a mark, UTF-16 shows in every other byte of its first letters being zero.
    return startsWith(bytes, 0xFF, 0xFE)
        || startsWith(bytes, 0xFE, 0xFF)
        || (bytes.length >= 6
            && IntStream.range(1, 6).allMatch(i -> (bytes[i] == 0) != (bytes[i - 1] == 0)));
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }

  /** Returns a file's SHA-256 hash. */
  public static byte[] sha256(Path file) throws IOException {
    MessageDigest digest = NormalStream.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return digest.digest();
  }
}
