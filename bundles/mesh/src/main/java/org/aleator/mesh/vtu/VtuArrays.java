package org.aleator.mesh.vtu;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.aleator.api.InputException;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Tokens;

/** Decodes data arrays: text, base64 or raw, inline or appended, plain or compressed by zlib. */
final class VtuArrays {
  private static final Pattern TYPE = Pattern.compile("U?Int(8|16|32|64)|Float(32|64)");

  /** Deflate packs at most about this many bytes into one. */
  private static final long MOST_COMPRESSION = 1100;

  private final VtuDocument document;
  private final ByteOrder order;
  private final int headerWidth;
  private final boolean compressed;

  VtuArrays(VtuDocument document) {
    this.document = document;
    VtuDocument.Tag root = document.root;
    order =
        root.attribute("byte_order").equals("BigEndian")
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
    headerWidth = root.attribute("header_type").equals("UInt64") ? 8 : 4;
    compressed = !root.attribute("compressor").isEmpty();
  }

  /** Returns an array that must have {@code count} values, or any number if that is negative. */
  double[] values(VtuDocument.Tag array, long count) {
    String name = "The array '" + array.attribute("Name") + "'";
    double[] values;
    try {
      values =
          array.attribute("format").equalsIgnoreCase("ascii") ? fromText(array) : fromBytes(array);
    } catch (BufferUnderflowException
        | IllegalArgumentException
        | ArithmeticException
        | DataFormatException e) {
      throw new InputException(
          array.origin(), name + " is cut short or damaged.", "Export the file again.");
    } catch (InputException e) {
      throw e.at(array.origin());
    }
    if (count >= 0 && values.length != count) {
      throw new InputException(
          array.origin(),
          name + " has " + values.length + " values in place of " + count + ".",
          "Export the file again.");
    }
    return values;
  }

  private static double[] fromText(VtuDocument.Tag array) {
    return Pattern.compile("\\s+")
        .splitAsStream(array.text())
        .filter(word -> !word.isEmpty())
        .mapToDouble(Tokens::number)
        .toArray();
  }

  private double[] fromBytes(VtuDocument.Tag array) throws DataFormatException {
    String type = array.attribute("type");
    if (!TYPE.matcher(type).matches()) {
      throw Tokens.unexpected("a numeric type such as Float64", type);
    }
    ByteBuffer stored = stored(array).order(order);
    ByteBuffer data = (compressed ? inflate(stored) : take(stored, header(stored))).order(order);
    int width = Integer.parseInt(type.replaceAll("\\D", "")) / 8;
    double[] values = new double[data.remaining() / width];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (type) {
            case "Float64" -> data.getDouble();
            case "Float32" -> data.getFloat();
            case "Int8" -> data.get();
            case "UInt8" -> Byte.toUnsignedInt(data.get());
            case "Int16" -> data.getShort();
            case "UInt16" -> Short.toUnsignedInt(data.getShort());
            case "Int32" -> data.getInt();
            case "UInt32" -> (double) Integer.toUnsignedLong(data.getInt());
            default -> (double) data.getLong();
          };
    }
    return values;
  }

  private ByteBuffer stored(VtuDocument.Tag array) {
    if (!array.attribute("format").equalsIgnoreCase("appended")) {
      return base64(array.text().toString());
    }
    int start = Math.toIntExact(document.appendedStart + Tokens.integer(array.attribute("offset")));
    ByteBuffer rest = ByteBuffer.wrap(document.bytes).position(start).slice();
    boolean raw =
        document.root.all("AppendedData").stream()
            .anyMatch(tag -> tag.attribute("encoding").equals("raw"));
    return raw ? rest : base64(StandardCharsets.ISO_8859_1.decode(rest).toString());
  }

  /** Writers encode the header and the data apart or together, so padding may stand anywhere. */
  private static ByteBuffer base64(String text) {
    int end = text.indexOf('<') < 0 ? text.length() : text.indexOf('<');
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String run : text.substring(0, end).split("=+", -1)) {
      bytes.writeBytes(Base64.getMimeDecoder().decode(run));
    }
    return ByteBuffer.wrap(bytes.toByteArray());
  }

  private int header(ByteBuffer stored) {
    int value = Math.toIntExact(headerWidth == 8 ? stored.getLong() : stored.getInt());
    if (value < 0) {
      throw new BufferUnderflowException();
    }
    return value;
  }

  private static ByteBuffer take(ByteBuffer stored, int length) {
    ByteBuffer part = stored.slice().limit(length);
    stored.position(stored.position() + length);
    return part;
  }

  private ByteBuffer inflate(ByteBuffer stored) throws DataFormatException {
    String compressor = document.root.attribute("compressor");
    if (!compressor.equals("vtkZLibDataCompressor")) {
      throw new InputException(
          document.root.origin(),
          "Data packed by " + compressor + " is not read.",
          "Save it with the ZLib compressor, or with none.");
    }
    int blocks = header(stored);
    int blockSize = header(stored);
    int lastSize = header(stored);
    ByteBuffer sizes = take(stored, Math.multiplyExact(blocks, headerWidth)).order(order);
    long total =
        blocks == 0 ? 0 : (blocks - 1L) * blockSize + (lastSize == 0 ? blockSize : lastSize);
    if (total > MOST_COMPRESSION * stored.remaining()) {
      throw new BufferUnderflowException();
    }
    if (total > InputFiles.mostBytes()) {
      throw InputFiles.tooLarge("The unpacked array");
    }
    ByteBuffer data = ByteBuffer.allocate(Math.toIntExact(total));
    Inflater inflater = new Inflater();
    try {
      for (int block = 0; block < blocks; block++) {
        inflater.reset();
        inflater.setInput(take(stored, header(sizes)));
        inflater.inflate(data);
      }
    } finally {
      inflater.end();
    }
    if (data.hasRemaining()) {
      throw new BufferUnderflowException();
    }
    return data.flip();
  }
}
