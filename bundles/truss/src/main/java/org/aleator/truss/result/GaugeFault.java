package org.aleator.truss.result;

import java.util.Locale;
import org.aleator.numerics.Figures;

/** A way in which a gauge's readings differ from its bar's mean strain. */
public enum GaugeFault {
  DEAD,
  REVERSED,
  ERRATIC,
  /** A constant positive factor, as local damage also gives. */
  SCALED;

  /** Returns the name in results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String describe(double gain) {
    return switch (this) {
      case DEAD ->
          "reads nothing although the bar should strain: the gauge is dead, or the bar is cut"
              + " through. Its readings are left out.";
      case REVERSED ->
          "is reversed: it reads "
              + Figures.text(gain, 2)
              + " times the bar's strain. Its readings are left out; change their sign if its leads"
              + " are swapped.";
      case ERRATIC ->
          "is erratic: no stiffness and no gauge factor explains all its readings, so they are left"
              + " out. Check them for a slip.";
      case SCALED ->
          "reads "
              + Figures.text(gain)
              + " times the bar's mean strain: its gauge factor or bond is off, or it sits on an"
              + " uneven part of the bar. The factor is fitted.";
    };
  }
}
