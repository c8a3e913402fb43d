package org.aleator.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A Karhunen-Loève mode. The Gaussian field beneath a property is Σ √eigenvalue·shape·z over the
 * modes, before any lost variance is restored.
 */
@ProviderType
public interface Mode {
  /** Returns the region that it belongs to. */
  String region();

  /** Returns the properties that it acts on. */
  List<String> properties();

  /** Returns the index of its z among the field's {@link RandomField#normals normals}. */
  int normal();

  /** Returns the eigenvalue, in the unit of the elements' size. */
  double eigenvalue();

  /** Returns a new array of its shape in a property, by row; 0 where it does not act. */
  double[] shape(String property);
}
