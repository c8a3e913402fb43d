package org.aleator.bridge;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.NativeSolvers;
import org.aleator.api.Realization;
import org.aleator.api.RunException;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/** A solver behind the functions of {@code aleator_solver.h}. */
final class LoadedSolver implements NativeSolvers.Solver {
  private static final int VERSION = 1;
  private static final int MESSAGE_BYTES = 1024;
  private static final int MOST_RESPONSES = 100_000_000;

  /**
   * RTLD_NOW, so that a missing symbol is an error and not a crash; RTLD_NODELETE, as OpenMP cannot
   * be unloaded.
   */
  private static final int LINUX_FLAGS = 0x2 | 0x1000;

  private final List<String> properties;
  private final Layout layout;
  private final Function solve;
  private final Function close;
  private final @Nullable Pointer state;
  private final int responseCount;
  private boolean closed;

  LoadedSolver(Path file, Layout layout, List<String> properties, String options) {
    this.properties = List.copyOf(properties);
    this.layout = layout;
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "The solver '" + file + "' does not exist.", "Build the library, or correct the path.");
    }
    Function open;
    try {
      NativeLibrary library =
          NativeLibrary.getInstance(
              file.toAbsolutePath().toString(),
              Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, LINUX_FLAGS) : Map.of());
      int version = library.getFunction("aleator_solver_version").invokeInt(new Object[0]);
      if (version != VERSION) {
        throw new InputException(
            "The solver '"
                + file
                + "' follows version "
                + version
                + " of the interface, but this Aleator knows version "
                + VERSION
                + ".",
            "Build it with this distribution's aleator_solver.h.");
      }
      open = library.getFunction("aleator_solver_open");
      solve = library.getFunction("aleator_solver_solve");
      close = library.getFunction("aleator_solver_close");
    } catch (UnsatisfiedLinkError e) {
      throw new InputException(
          "Cannot use '"
              + file
              + "' as a solver: "
              + String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "))
              + ".",
          "Build a shared library with the four functions of aleator_solver.h.");
    }
    PointerByReference opened = new PointerByReference();
    IntByReference count = new IntByReference(1);
    byte[] message = new byte[MESSAGE_BYTES];
    long[] ids = IntStream.range(0, layout.rowCount()).mapToLong(layout::id).toArray();
    double[] geometry =
        Rows.of(
            4 * ids.length, k -> k % 4 == 3 ? layout.size(k / 4) : layout.centroid(k / 4, k % 4));
    int code =
        open.invokeInt(
            new Object[] {
              Native.toByteArray(options, StandardCharsets.UTF_8),
              properties.size(),
              new StringArray(properties.toArray(String[]::new), "UTF-8"),
              (long) ids.length,
              ids,
              geometry,
              count,
              opened,
              message
            });
    if (code != 0) {
      throw new InputException(
          "The solver refuses the study: " + said(code, message),
          "Correct the study or the solver's options.");
    }
    state = opened.getValue();
    responseCount = count.getValue();
    if (responseCount < 1 || responseCount > MOST_RESPONSES) {
      close();
      throw new InputException(
          "The solver announces " + responseCount + " responses.",
          "Make aleator_solver_open set 1 or more.");
    }
  }

  private static String said(int code, byte[] message) {
    String text = Native.toString(message, StandardCharsets.UTF_8).strip().replaceAll("\\.$", "");
    return (text.isEmpty() ? "" : text + " ") + "(code " + code + ").";
  }

  private boolean hasOwnRows(Layout other) {
    return layout.equals(other)
        || (other.rowCount() == layout.rowCount()
            && IntStream.range(0, layout.rowCount())
                .allMatch(
                    row ->
                        other.id(row) == layout.id(row)
                            && other.size(row) == layout.size(row)
                            && IntStream.range(0, 3)
                                .allMatch(
                                    axis ->
                                        other.centroid(row, axis) == layout.centroid(row, axis))));
  }

  @Override
  public synchronized double[] solve(Realization realization) {
    if (closed) {
      throw new IllegalStateException("The solver is closed.");
    }
    if (!hasOwnRows(realization.layout())) {
      throw new InputException(
          "The realization is of another field than the solver.", "Load a solver for each field.");
    }
    int rows = layout.rowCount();
    double[] responses = Rows.of(responseCount, k -> Double.NaN);
    byte[] message = new byte[MESSAGE_BYTES];
    int code;
    try (Memory values = new Memory((long) Double.BYTES * rows * properties.size())) {
      for (int k = 0; k < properties.size(); k++) {
        double[] column = realization.values(properties.get(k));
        values.write((long) Double.BYTES * k * rows, column, 0, rows);
      }
      code = solve.invokeInt(new Object[] {state, realization.index(), values, responses, message});
    }
    if (code != 0 || !Arrays.stream(responses).allMatch(Double::isFinite)) {
      throw new RunException(
          "The solver failed on realization "
              + realization.index()
              + ": "
              + (code != 0 ? said(code, message) : "a response is not set, or not finite."));
    }
    return responses;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      close.invokeVoid(new Object[] {state});
    }
    closed = true;
  }
}
