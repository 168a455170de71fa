package org.scarp.driver.study;

import java.util.List;
import java.util.Objects;
import org.scarp.driver.input.Keys;
import org.scarp.driver.input.TextFile;
import org.scarp.driver.input.Value;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * What to estimate, how, and what to keep.
 *
 * @param source the file's values, for refusing a key later and for writing the study out
 */
public record Study(String name, Subject subject, Analysis analysis, Store store, Value source) {
  public static Study read(String location, List<String> overrides) {
    TextFile file = new TextFile(location);
    Value source = Value.read(file, overrides);
    Keys root =
        source.keys(
            "name", "section", "soils", "water", "loads", "seismic", "model", "analysis", "store");
    String name = root.orElse("name", "Unnamed study").text();
    Subject subject = SubjectReader.read(root, file);
    Analysis analysis = AnalysisReader.read(root.orElse("analysis", null), subject);
    Store store = Store.read(root.orElse("store", null), subject);
    root.refuseUnread("with this model.kind");
    return new Study(name, subject, analysis, store, source);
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
