package org.aleator.mesh.text;

import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Settings;

/** Finds what a user's name stands for. */
public final class Names {
  /** The name of the whole mesh. */
  public static final String EVERYTHING = "all";

  private Names() {}

  /** Returns the error for a name that is not among the valid ones, for the caller to throw. */
  public static InputException unknown(
      String kind, String name, Origin origin, List<String> valid) {
    return Settings.of(Map.of(kind, name), origin).get(kind).unknown(valid);
  }

  /** The exact name wins; then any letter case; then a part's set in each of its instances. */
  public static List<String> sets(Mesh mesh, String name) {
    if (mesh.setNames().contains(name) || name.equals(EVERYTHING)) {
      return mesh.setNames().stream().filter(name::equals).toList();
    }
    List<String> anyCase = mesh.setNames().stream().filter(name::equalsIgnoreCase).toList();
    if (!anyCase.isEmpty()) {
      return anyCase.size() == 1 ? anyCase : List.of();
    }
    return mesh.setNames().stream()
        .filter(
            set ->
                set.indexOf('.') > 0 && set.substring(set.indexOf('.') + 1).equalsIgnoreCase(name))
        .filter(set -> mesh.setNames().contains(set.substring(0, set.indexOf('.'))))
        .toList();
  }
}
