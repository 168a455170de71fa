package org.scarp.studyfile.reader;

import java.util.List;
import java.util.function.Supplier;
import org.scarp.model.analysis.Refining;
import org.scarp.model.site.Edition;
import org.scarp.model.slices.MethodOfSlices;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Decides whether a study is refined. Whoever chooses the mesh owns its error. */
record RefiningReader(Keys root, Keys model, Supplier<Keys> analysis, Edition edition) {
  /** Before its mesh is made, which then resolves every flank. */
  Refining ofElements() {
    boolean able =
        model
                .optional("solver")
                .map(value -> value.word(List.of("bounds", "viscoplastic")))
                .orElse("bounds")
                .equals("bounds")
            && !analysis.get().optional("mesh_check").map(Value::flag).orElse(false);
    return decide(!model.has("element_size") && !ElementsReader.namesAMeshFile(model), able);
  }

  /** Without a field, the cells of slices have no error to speak of. */
  Refining ofSlices(MethodOfSlices slices) {
    boolean averaged = slices.site().fields().anyMatch(field -> field.layerThickness() == 0);
    return decide(averaged && !model.has("element_size"), !root.has("fault_tree"));
  }

  private Refining decide(boolean byDefault, boolean able) {
    Keys keys = analysis.get();
    if (!keys.optional("refine").map(Value::flag).orElse(byDefault && edition != Edition.FIRST)) {
      return Refining.OFF;
    }
    if (!able || !AnalysisReader.method(keys).canBeRefined()) {
      return Refining.RULED_OUT;
    }
    // The resolved study names its element size, and so must say this.
    keys.orElse("refine", true).flag();
    return Refining.ON;
  }
}
