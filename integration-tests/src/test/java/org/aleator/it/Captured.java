package org.aleator.it;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntSupplier;

/** Collects what one thread prints, while others go on printing. */
final class Captured extends OutputStream {
  private static final Captured OUT = new Captured(System.out);
  private static final Captured ERR = new Captured(System.err);

  static {
    System.setOut(new PrintStream(OUT, true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(ERR, true, StandardCharsets.UTF_8));
  }

  private final ThreadLocal<OutputStream> target;

  private Captured(OutputStream usual) {
    target = ThreadLocal.withInitial(() -> usual);
  }

  static Programs.Result of(IntSupplier command) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream told = new ByteArrayOutputStream();
    OUT.target.set(printed);
    ERR.target.set(told);
    try {
      return new Programs.Result(
          command.getAsInt(),
          printed.toString(StandardCharsets.UTF_8),
          told.toString(StandardCharsets.UTF_8));
    } finally {
      OUT.target.remove();
      ERR.target.remove();
    }
  }

  @Override
  public void write(int value) throws IOException {
    target.get().write(value);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    target.get().write(bytes, from, count);
  }
}
