package org.aleator.bridge;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.aleator.api.InputException;

/** The C library's {@code struct request}. Arguments are read, and replies written, in order. */
final class Request {
  private static final int SLOTS = 8;
  private static final int ARGUMENTS = Long.BYTES;
  private static final int REPLIES = ARGUMENTS + SLOTS * Long.BYTES;
  private static final int MESSAGE = REPLIES + SLOTS * Long.BYTES;
  private static final int MESSAGE_BYTES = 2048;

  /** In the order of {@code enum operation} in {@code request.h}. */
  enum Operation {
    READ,
    PARSE,
    SET,
    NODES,
    ELEMENTS,
    POINTS,
    STRAINS,
    OPEN,
    REALIZE,
    REALIZE_NORMALS,
    NORMALS,
    MODE_COUNT,
    MODE,
    ADJOINT,
    IDENTIFY,
    RELEASE
  }

  private final Pointer memory;
  private int read;
  private int written;

  Request(Pointer memory) {
    this.memory = memory;
  }

  Operation operation() {
    return Operation.values()[(int) memory.getLong(0)];
  }

  long number() {
    return memory.getLong(ARGUMENTS + (long) Long.BYTES * read++);
  }

  Pointer pointer() {
    return new Pointer(number());
  }

  String text() {
    return pointer().getString(0, "UTF-8");
  }

  long[] longs(long count) {
    return pointer().getLongArray(0, length(count));
  }

  double[] doubles(long count) {
    return pointer().getDoubleArray(0, length(count));
  }

  private static int length(long count) {
    if (count < 0 || count > Integer.MAX_VALUE / Long.BYTES) {
      throw new InputException(
          "An array cannot have " + count + " entries.", "Pass the count as a 64-bit integer.");
    }
    return (int) count;
  }

  void reply(long number) {
    memory.setLong(REPLIES + (long) Long.BYTES * written++, number);
  }

  void reply(long[] values) {
    allocate((long) Long.BYTES * values.length).write(0, values, 0, values.length);
  }

  void reply(double[] values) {
    allocate((long) Double.BYTES * values.length).write(0, values, 0, values.length);
  }

  /** Replies with strings, one after the other. */
  void reply(List<String> texts) {
    byte[] bytes =
        texts.stream()
            .map(text -> text.replace('\0', '?') + '\0')
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.UTF_8);
    allocate(bytes.length).write(0, bytes, 0, bytes.length);
  }

  /** The library frees the memory, also if the request fails later. */
  private Pointer allocate(long bytes) {
    long address = Native.malloc(Math.max(1, bytes));
    if (address == 0) {
      throw new OutOfMemoryError();
    }
    reply(address);
    return new Pointer(address);
  }

  /** Sets the message, cut at a whole character, and returns the code. */
  int fail(int code, String message) {
    ByteBuffer bytes = ByteBuffer.allocate(MESSAGE_BYTES - 1);
    StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(message), bytes, true);
    memory.write(MESSAGE, bytes.array(), 0, bytes.position());
    memory.setByte(MESSAGE + (long) bytes.position(), (byte) 0);
    return code;
  }
}
