package org.aleator.bridge;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.FieldProvider;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Meshes;
import org.aleator.api.Mode;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TrussIdentifier;
import org.aleator.report.json.Json;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves the C library's requests. The launcher finds it by its property, and passes its address
 * on.
 */
@Component(property = "aleator.bridge=true", service = LongSupplier.class)
public final class Bridge implements LongSupplier {
  /** The codes of {@code aleator.h}. */
  private static final int WRONG_INPUT = 2;

  private static final int FAILED = 1;
  private static final int MISFIT = 7;

  private final StudyReader reader;
  private final Meshes meshes;
  private final FieldProvider provider;
  private final TrussIdentifier identifier;
  private final Map<Long, Object> objects = new ConcurrentHashMap<>();
  private final AtomicLong lastKey = new AtomicLong();

  /** JNA frees the native function when this is collected. */
  private final Entry entry = this::serve;

  /** The function that the library calls. */
  public interface Entry extends Callback {
    /** Serves one request, and returns its code. */
    int invoke(Pointer request);
  }

  /** Creates the bridge. */
  @Activate
  public Bridge(
      @Reference StudyReader reader,
      @Reference Meshes meshes,
      @Reference FieldProvider provider,
      @Reference TrussIdentifier identifier) {
    this.reader = reader;
    this.meshes = meshes;
    this.provider = provider;
    this.identifier = identifier;
  }

  @Override
  public long getAsLong() {
    return Pointer.nativeValue(CallbackReference.getFunctionPointer(entry));
  }

  /** JNA would turn anything thrown into the code for success. */
  private int serve(Pointer memory) {
    Request request = new Request(memory);
    try {
      return dispatch(request);
    } catch (InputException e) {
      return request.fail(WRONG_INPUT, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return request.fail(
          FAILED,
          "Java ran out of memory. Allow more, as with ALEATOR_JAVA_OPTIONS=-Xmx16g, or close"
              + " fields.");
    } catch (Throwable e) {
      return request.fail(FAILED, "Aleator failed: " + e);
    }
  }

  private int dispatch(Request request) {
    switch (request.operation()) {
      case READ -> request.reply(keep(new Draft(reader.read(Path.of(request.text())))));
      case PARSE ->
          request.reply(
              keep(
                  new Draft(
                      Study.of(reader.parse(request.text()).settings(), Path.of(request.text())))));
      case SET ->
          draft(request)
              .set(
                  request.text(),
                  reader.parse("value:\n" + request.text().indent(2)).settings().get("value"));
      case NODES -> draft(request).addNodes(request);
      case ELEMENTS -> draft(request).addElements(request);
      case POINTS -> draft(request).addPoints(request);
      case STRAINS -> draft(request).addStrains(request);
      case OPEN -> open(request);
      case REALIZE -> {
        RandomField field = field(request);
        copy(field, field.realization(request.number()), request.pointer());
      }
      case REALIZE_NORMALS -> {
        RandomField field = field(request);
        copy(field, field.realization(request.doubles(field.normalCount())), request.pointer());
      }
      case NORMALS -> {
        double[] normals = field(request).normals(request.number());
        request.pointer().write(0, normals, 0, normals.length);
      }
      case MODE_COUNT -> request.reply(field(request).modes().size());
      case MODE -> copyMode(request);
      case ADJOINT -> adjoint(request);
      case IDENTIFY -> {
        return identify(request);
      }
      case RELEASE -> objects.remove(request.number());
    }
    return 0;
  }

  private long keep(Object object) {
    long key = lastKey.incrementAndGet();
    objects.put(key, object);
    return key;
  }

  private Draft draft(Request request) {
    return (Draft) Objects.requireNonNull(objects.get(request.number()));
  }

  private RandomField field(Request request) {
    return (RandomField) Objects.requireNonNull(objects.get(request.number()));
  }

  private void open(Request request) {
    Draft draft = draft(request);
    RandomField field = provider.open(draft.complete(meshes));
    Layout layout = field.layout();
    request.reply(IntStream.range(0, layout.rowCount()).mapToLong(layout::id).toArray());
    request.reply(
        Stream.concat(
                texts(field.warnings(), field.summary()).stream(), field.properties().stream())
            .toList());
    request.reply(layout.rowCount());
    request.reply(field.properties().size());
    request.reply(field.normalCount());
    request.reply(field.realizationCount());
    request.reply(draft.hasPoints() ? 1 : 0);
    request.reply(keep(field));
  }

  private static List<String> texts(List<String> warnings, Map<String, Object> summary) {
    return List.of(
        warnings.stream()
            .map(warning -> warning.replaceAll("\\p{Cc}", "?") + "\n")
            .collect(Collectors.joining()),
        Json.text(summary));
  }

  private static void copy(RandomField field, Realization realization, Pointer buffer) {
    int rows = field.layout().rowCount();
    for (int k = 0; k < field.properties().size(); k++) {
      buffer.write(
          (long) Double.BYTES * k * rows, realization.values(field.properties().get(k)), 0, rows);
    }
  }

  private void copyMode(Request request) {
    RandomField field = field(request);
    List<Mode> modes = field.modes();
    long index = request.number();
    if (index < 0 || index >= modes.size()) {
      throw new InputException(
          "There is no mode " + index + "; the field has " + modes.size() + ".",
          "Count from 0, with 'method: karhunen-loeve'.");
    }
    Mode mode = modes.get((int) index);
    double[] shape = mode.shape(field.properties().get((int) request.number()));
    request.pointer().setDouble(0, mode.eigenvalue());
    request.pointer().write(0, shape, 0, shape.length);
    request.reply(mode.normal());
  }

  private void adjoint(Request request) {
    RandomField field = field(request);
    double[] normals = request.doubles(field.normalCount());
    Pointer given = request.pointer();
    int rows = field.layout().rowCount();
    Map<String, double[]> derivatives = new HashMap<>();
    for (String property : field.properties()) {
      derivatives.put(
          property, given.getDoubleArray((long) Double.BYTES * rows * derivatives.size(), rows));
    }
    request.pointer().write(0, field.adjoint(normals, derivatives), 0, normals.length);
  }

  private int identify(Request request) {
    Identification result = identifier.identify(draft(request).complete(meshes));
    if (!result.fits()) {
      return request.fail(MISFIT, String.join(" ", result.warnings()));
    }
    request.reply(result.bars().stream().mapToLong(Identification.Bar::id).toArray());
    request.reply(texts(result.warnings(), result.summary()));
    request.reply(result.bars().size());
    request.reply(result.bars().stream().mapToLong(bar -> code(bar.status())).toArray());
    request.reply(
        result.bars().stream()
            .map(bar -> bar.stiffness().orElse(new Identification.Estimate(0, 0, 0, 0)))
            .flatMapToDouble(ea -> DoubleStream.of(ea.value(), ea.std(), ea.low(), ea.high()))
            .toArray());
    return 0;
  }

  /** Returns a status's number in {@code aleator.h}. */
  private static int code(Identification.Status status) {
    return switch (status) {
      case INTACT -> 0;
      case DAMAGED -> 1;
      case LOCAL_DAMAGE -> 2;
      case AMBIGUOUS -> 3;
      case UNIDENTIFIABLE -> 4;
    };
  }
}
