package org.aleator.mesh.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.numerics.NormalStream;

/** Reads users' files whole, in the encodings that editors and spreadsheets save. */
public final class InputFiles {
  private static final long MOST_BYTES = Integer.MAX_VALUE - 8;

  private InputFiles() {}

  /** Returns a file's bytes. A file that cannot be read raises an error with no origin. */
  public static byte[] bytes(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException("'" + file + "' is a folder.", "Name a file.");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(
            "'" + file + "' is larger than 2 GB.", "Save it in a binary format, without results.");
      }
      return Files.readAllBytes(file);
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

  /** Decodes UTF-16 or UTF-32 by its byte-order mark, or else UTF-8, or else Windows-1252. */
  public static String decode(byte[] bytes) {
    String text;
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      text = new String(bytes, Charset.forName("UTF-32"));
    } else if (isWide(bytes)) {
      text = new String(bytes, StandardCharsets.UTF_16);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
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
    return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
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
