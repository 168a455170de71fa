package org.scarp.driver.study;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.input.Keys;
import org.scarp.driver.input.TextFile;
import org.scarp.driver.input.Value;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * What to estimate, how, and what to keep.
 *
 * @param faultTree not yet read, since only the model can say which events it has
 * @param source the file's values, for refusing a key later and for writing the study out
 */
public record Study(
    String name,
    Subject subject,
    Analysis analysis,
    Store store,
    @Nullable Value faultTree,
    Value source) {
  public static Study read(String location, List<String> overrides) {
    TextFile file = new TextFile(location);
    Value source = Value.read(file, overrides);
    Keys root =
        source.keys(
            "name",
            "section",
            "soils",
            "water",
            "loads",
            "seismic",
            "wedge",
            "model",
            "fault_tree",
            "analysis",
            "store");
    String name = root.orElse("name", "Unnamed study").text();
    Keys analysisKeys = AnalysisReader.keys(root.orElse("analysis", null));
    Subject subject = SubjectReader.read(root, file, AnalysisReader.method(analysisKeys));
    Analysis analysis = AnalysisReader.read(analysisKeys, subject);
    Store store = Store.read(root.orElse("store", null), subject);
    Value faultTree = root.optional("fault_tree").orElse(null);
    root.refuseUnread("with this model.kind");
    return new Study(name, subject, analysis, store, faultTree, source);
  }

  /** The study with every default filled in. */
  public Object resolved() {
    return Objects.requireNonNull(source.resolved());
  }

  public String toYaml() {
    DumpSettings settings =
        DumpSettings.builder().setWidth(100).setSchema(new CoreSchema()).build();
    return new Dump(settings).dumpToString(resolved());
  }
}
