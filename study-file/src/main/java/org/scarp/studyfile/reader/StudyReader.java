package org.scarp.studyfile.reader;

import java.util.Optional;
import java.util.function.Supplier;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.Refining;
import org.scarp.model.analysis.Requirement;
import org.scarp.model.elements.Meshing;
import org.scarp.model.site.Edition;
import org.scarp.model.slices.MethodOfSlices;
import org.scarp.model.study.FaultGate;
import org.scarp.model.study.Store;
import org.scarp.model.study.Study;
import org.scarp.model.study.Subject;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys at the top of a study, and hands each to its own reader. */
final class StudyReader {
  private StudyReader() {}

  static Study read(Value source, Edition unstated, Attachments attachments) {
    Keys root =
        source.keys(
            "name",
            "edition",
            "units",
            "caveats",
            "section",
            "variables",
            "soils",
            "water",
            "loads",
            "stages",
            "seismic",
            "survived",
            "measurements",
            "wedge",
            "model",
            "fault_tree",
            "required_probability",
            "reach",
            "analysis",
            "store");
    Supplier<String> name = root.attempt(() -> root.orElse("name", "Unnamed study").text());
    Edition edition =
        Edition.numbered(
                root.orElse("edition", unstated.number()).whole(1, Edition.LATEST.number()))
            .orElseThrow();
    Supplier<Keys> how = root.attempt(() -> AnalysisReader.keys(root.orElse("analysis", null)));
    Supplier<Optional<FaultGate>> tree =
        root.attempt(() -> root.optional("fault_tree").map(FaultTreeReader::read));
    Supplier<Requirement> requirement = root.attempt(() -> RequirementReader.read(root));
    Keys model = SubjectReader.keys(root.orElse("model", null));
    ModelKind kind = model.choice("kind", ModelKind.FEM);
    Supplier<Analysis> analysis = root.attempt(() -> AnalysisReader.read(how.get(), kind));
    RefiningReader refining = new RefiningReader(root, model, how, edition);
    Supplier<Refining> ofElements =
        root.attempt(() -> kind == ModelKind.FEM ? refining.ofElements() : Refining.OFF);
    Subject subject =
        SubjectReader.read(
            root,
            model,
            kind,
            attachments,
            edition,
            () -> AnalysisReader.method(how.get()),
            ofElements);
    Supplier<Store> store =
        root.attempt(() -> StoreReader.read(root.orElse("store", null), subject));
    if (analysis.get().meshRatio() > 0 && ElementsReader.namesAMeshFile(model)) {
      throw source.refuse("analysis.mesh_check", Meshing.NEEDS_OWN_MESH);
    }
    root.refuseUnread("with this model.kind");
    return new Study(
        name.get(),
        edition,
        subject,
        analysis
            .get()
            .with(
                subject instanceof MethodOfSlices slices
                    ? refining.ofSlices(slices)
                    : ofElements.get()),
        store.get(),
        tree.get().orElse(null),
        requirement.get());
  }
}
