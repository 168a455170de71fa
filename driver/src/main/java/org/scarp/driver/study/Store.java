package org.scarp.driver.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.input.Keys;
import org.scarp.driver.input.Range;
import org.scarp.driver.input.Value;
import org.scarp.fem.solver.ViscoplasticSolver;

/**
 * What a run keeps besides its indicators.
 *
 * @param viscoplastic where failures of the bounds solver are run again for their displacements
 * @param maxGigabytes a study that is expected to store more is refused
 */
public record Store(
    Fields fields,
    boolean displacements,
    ViscoplasticSolver.@Nullable Settings viscoplastic,
    double maxGigabytes) {
  /** Whose soil fields are kept. */
  public enum Fields {
    FAILED,
    ALL,
    NONE
  }

  static Store read(Value value, Subject subject) {
    Keys keys =
        value.keys("fields", "displacements", "iteration_ceiling", "convergence", "max_gigabytes");
    Fields fields = keys.choice("fields", Fields.FAILED);
    double limit = keys.orElse("max_gigabytes", 50).number(Range.POSITIVE);
    Store store = new Store(fields, false, null, limit);
    if (subject instanceof Subject.FiniteElements elements) {
      boolean bounds = elements.solver() instanceof Subject.Bounds;
      List<String> kinds =
          bounds ? List.of("mechanism", "viscoplastic", "none") : List.of("viscoplastic", "none");
      String kind = keys.orElse("displacements", kinds.get(0)).word(kinds);
      boolean again = bounds && kind.equals("viscoplastic");
      double tolerance = ViscoplasticSolver.Settings.STANDARD.tolerance();
      store =
          new Store(
              fields,
              !kind.equals("none"),
              again ? SubjectReader.viscoplastic(keys, tolerance) : null,
              limit);
    }
    keys.refuseUnread("with this model and these displacements");
    return store;
  }
}
