package org.aleator.mesh.abaqus;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Shape;

/** The geometry behind the element type names of Abaqus and CalculiX. */
final class ElementTypes {
  private static final Pattern SOLID =
      Pattern.compile("(?:(?:DC|DCC|AC|Q|EC|EMC|F|C)3D|SC|CSS)(\\d+)[A-Z]*");
  private static final Pattern SURFACE =
      Pattern.compile(
          "(?:CPS|CPEG?|CG?AX|(?:DC|DCC|AC|EMC)(?:2D|AX)|M3D|DS|STRI|S)(\\d)[A-Z]*\\d?[A-Z]*");
  private static final Pattern BAR =
      Pattern.compile("(?:T[23]D|DCC?1D|AC1D|MG?AX|DSAX)([23])[A-Z]*");
  private static final Pattern BEAM = Pattern.compile("(?:(?:B|PIPE|ELBOW)[23]|SAX)([123])[A-Z]*");
  private static final Pattern WITHOUT_MATERIAL =
      Pattern.compile(
          "D|(MASS|ROTARYI|HEATCAP|SPRING|DASHPOT|CONN|JOINT|D?GAP|DCOUP|IT[ST]|R[23]D|RB[23]D|RAX"
              + "|SFM|COH|GK|CIN|ACIN|ASI|PSI).*");

  private ElementTypes() {}

  /** Tells whether a type is a mass, a spring, a contact or the like, with no extent to average. */
  static boolean lacksMaterial(String type) {
    return WITHOUT_MATERIAL.matcher(type).matches();
  }

  /** Tells whether a type may list one more node, which only orients its section. */
  static boolean isBeam(String type) {
    return BEAM.matcher(type).matches();
  }

  /** Tells whether a type has reference nodes after those of its geometry. */
  static boolean isGeneralized(String type) {
    return type.startsWith("CPEG");
  }

  static Shape shape(String type) {
    Matcher beam = BEAM.matcher(type);
    if (beam.matches()) {
      return beam.group(1).equals("2") ? Shape.LINE3 : Shape.LINE2;
    }
    List<Pattern> byDimension = List.of(BAR, SURFACE, SOLID);
    for (Shape shape : Shape.values()) {
      if (shape.dimension() > 0) {
        Matcher matcher = byDimension.get(shape.dimension() - 1).matcher(type);
        if (matcher.matches() && matcher.group(1).equals(Integer.toString(shape.nodeCount()))) {
          return shape;
        }
      }
    }
    throw new InputException(
        "The shape of element type " + type + " is not known.",
        "In a copy of the deck, name a standard type with the same nodes, such as C3D8 or CPE4.");
  }
}
