package org.aleator.mesh.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Tokens;

/** Reads the words of a Gmsh file, and the numbers of its text or binary sections. */
final class GmshScanner {
  private final Path file;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private int position;
  private int line = 1;
  private boolean binary;
  private int sizeWidth = 8;

  GmshScanner(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the line of the last word; a binary file has none. */
  Origin origin() {
    return Origin.of(file, binary ? 0 : line);
  }

  boolean isBinary() {
    return binary;
  }

  /** Switches to binary numbers, whose byte order shows in the 1 that comes first. */
  void startBinary(int width) {
    binary = true;
    sizeWidth = width;
    restOfLine();
    if (integer() != 1) {
      buffer.order(ByteOrder.BIG_ENDIAN);
    }
  }

  boolean atEnd() {
    while (position < bytes.length && isSpace(position)) {
      line += endsLine(position++) ? 1 : 0;
    }
    return position == bytes.length;
  }

  String word() {
    if (atEnd()) {
      throw cutShort();
    }
    int start = position;
    while (position < bytes.length && !isSpace(position)) {
      position++;
    }
    return new String(bytes, start, position - start, StandardCharsets.ISO_8859_1);
  }

  /** Returns what is left of the line. In a binary file it also passes the line's end. */
  String restOfLine() {
    int start = position;
    while (position < bytes.length && !endsLine(position)) {
      position++;
    }
    String rest = InputFiles.decode(Arrays.copyOfRange(bytes, start, position)).strip();
    position += binary && position < bytes.length ? 1 : 0;
    return rest;
  }

  /** Refuses more words on a text line. */
  void endLine() {
    while (!binary && position < bytes.length && !endsLine(position)) {
      if (!isSpace(position)) {
        throw Tokens.unexpected("the end of the line", word());
      }
      position++;
    }
  }

  void expect(String wanted) {
    String found = word();
    if (!found.equals(wanted)) {
      throw Tokens.unexpected(wanted, found);
    }
  }

  void skipPast(String marker) {
    byte[] wanted = marker.getBytes(StandardCharsets.ISO_8859_1);
    for (; position + wanted.length <= bytes.length; position++) {
      if (bytes[position] == '$'
          && Arrays.equals(bytes, position, position + wanted.length, wanted, 0, wanted.length)) {
        position += wanted.length;
        return;
      }
      line += endsLine(position) ? 1 : 0;
    }
    throw cutShort();
  }

  /** Reads what the format calls an int. */
  long integer() {
    return binary ? buffer.getInt(take(4)) : Tokens.integer(word());
  }

  /** Reads what the format calls a size_t. */
  long size() {
    return binary && sizeWidth == 8 ? buffer.getLong(take(8)) : integer();
  }

  double number() {
    return binary ? buffer.getDouble(take(8)) : Tokens.number(word());
  }

  /** Checks that the rest of the file can hold so many items. */
  int count(long value) {
    if (value < 0 || value > bytes.length - position) {
      throw new InputException(
          "The file announces " + value + " items, which it cannot hold.",
          "It is cut short or damaged; export it again.");
    }
    return (int) value;
  }

  private int take(int width) {
    if (width > bytes.length - position) {
      throw cutShort();
    }
    position += width;
    return position - width;
  }

  private boolean isSpace(int at) {
    return bytes[at] >= 0 && bytes[at] <= ' ';
  }

  private boolean endsLine(int at) {
    return bytes[at] == '\n'
        || (bytes[at] == '\r' && at + 1 < bytes.length && bytes[at + 1] != '\n');
  }

  private static InputException cutShort() {
    return new InputException(
        "The file ends inside a section.", "It is cut short; export it again.");
  }
}
