package org.aleator.report.draw;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes levels of the colour map. ImageIO would need the desktop module, which servers and
 * containers often lack.
 */
final class Png {
  static final byte EMPTY = Colours.LEVELS;
  static final byte EDGE = Colours.LEVELS + 1;
  static final byte NO_VALUE = Colours.LEVELS + 2;

  private Png() {}

  /** Returns an SVG image that fills a rectangle with rows of levels. */
  static String image(
      byte[] levels, int columns, double left, double top, double width, double height) {
    return "<image x=\""
        + Markup.pixel(left)
        + "\" y=\""
        + Markup.pixel(top)
        + "\" width=\""
        + Markup.pixel(width)
        + "\" height=\""
        + Markup.pixel(height)
        + "\" preserveAspectRatio=\"none\" href=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(encode(levels, columns))
        + "\"/>";
  }

  private static byte[] encode(byte[] levels, int columns) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(columns)
            .putInt(levels.length / columns)
            .put((byte) 8)
            .put((byte) 3)
            .array());
    ByteBuffer palette = ByteBuffer.allocate(3 * (NO_VALUE + 1));
    IntStream.concat(
            IntStream.range(0, Colours.LEVELS).map(Colours::rgb),
            IntStream.of(0xffffff, 0x222222, 0xd8d8d8))
        .forEach(rgb -> palette.put((byte) (rgb >> 16)).putShort((short) rgb));
    chunk(file, "PLTE", palette.array());
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater quick = new Deflater(3);
    try (OutputStream rows = new BufferedOutputStream(new DeflaterOutputStream(packed, quick))) {
      for (int first = 0; first < levels.length; first += columns) {
        rows.write(0);
        rows.write(levels, first, columns);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      quick.end();
    }
    chunk(file, "IDAT", packed.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, data.length + 4);
    file.writeBytes(chunk.putInt((int) sum.getValue()).array());
  }
}
