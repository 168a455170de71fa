package org.scarp.studyfile.reader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scarp.fem.mesh.FittedMesher;
import org.scarp.fem.mesh.GmshReader;
import org.scarp.fem.mesh.MappedMesher;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.mesh.MeshFileException;
import org.scarp.fem.mesh.MeshFit;
import org.scarp.fem.solver.BoundsSolver;
import org.scarp.fem.solver.DeepSolver;
import org.scarp.fem.solver.ViscoplasticSolver;
import org.scarp.ground.Flow;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Section;
import org.scarp.ground.Soil;
import org.scarp.model.analysis.Refining;
import org.scarp.model.elements.ElementSolver;
import org.scarp.model.elements.FiniteElements;
import org.scarp.model.elements.Meshing;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.Range;
import org.scarp.model.section.Weakening;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Site;
import org.scarp.studyfile.text.TextFile;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys under {@code model} for finite elements. */
final class ElementsReader {
  private static final int MAX_MESH_BYTES = 64 << 20;

  /** The default mesh has this many elements, or more for a short θ, up to the second number. */
  private static final int USUAL_ELEMENTS = 800;

  private static final int MOST_ELEMENTS_BY_DEFAULT = 2500;

  /** Five cells to the shorter scale of fluctuation. */
  private static final double ELEMENTS_PER_THETA = 2.5;

  private ElementsReader() {}

  static FiniteElements read(
      Keys root,
      Keys model,
      Attachments attachments,
      Edition edition,
      Supplier<Refining> refining) {
    Supplier<SoilShapes.Layout> layout =
        model.attempt(
            () -> namesAMeshFile(model) ? SoilShapes.Layout.MESH_FILE : SoilShapes.Layout.MESHED);
    HistoryReader history = SiteReader.read(root, edition, layout);
    Site site = history.site();
    Supplier<Meshing> meshing = model.attempt(() -> meshing(model, site, attachments, refining));
    ElementSolver solver = solver(model, site);
    Mesh given = meshing.get().generated().isEmpty() ? meshing.get().mesh(site.section()) : null;
    Site staged = history.read(layout.get() == SoilShapes.Layout.MESH_FILE ? given : null);
    Site measured =
        MeasurementsReader.read(root, SubjectReader.factored(staged, model), attachments, given);
    return new FiniteElements(
        solver instanceof ElementSolver.Bounds ? UnusedDilation.warned(measured, model) : measured,
        meshing.get(),
        solver);
  }

  static boolean namesAMeshFile(Keys model) {
    return model.optional("mesh").filter(ElementsReader::namesAFile).isPresent();
  }

  private static boolean namesAFile(Value mesh) {
    return mesh.text().contains(".") || mesh.text().contains("/");
  }

  private static Meshing meshing(
      Keys model, Site site, Attachments attachments, Supplier<Refining> refining) {
    if (attachments instanceof Attachments.Named named) {
      return stated(model, site, named.study(), refining);
    }
    // They say how the mesh was made.
    Stream.of("mesh", "element_size", "growth").forEach(model::optional);
    List<String> names = site.section().soils().stream().map(Soil::name).toList();
    return ((Attachments.Stored) attachments)
        .inputs()
        .mesh()
        .filter(stored -> names.containsAll(stored.soils()))
        .map(
            stored ->
                new Mesh(
                    stored.x(),
                    stored.y(),
                    stored.connectivity(),
                    stored.soils().stream().mapToInt(names::indexOf).toArray()))
        .map(Meshing.Given::new)
        .orElseThrow(
            () ->
                model.refuse("mesh", "the stored elements are missing, or are not of these soils"));
  }

  private static Meshing stated(
      Keys model, Site site, TextFile study, Supplier<Refining> refining) {
    Section section = site.section();
    boolean mappable = MappedMesher.suits(section);
    Value mesh = model.orElse("mesh", mappable ? "mapped" : "fitted");
    if (namesAFile(mesh)) {
      TextFile file = study.sibling(mesh.text());
      model.replace("mesh", file.location()).text();
      return new Meshing.Given(gmsh(file, section, mesh));
    }
    if (mesh.word(List.of("mapped", "fitted")).equals("fitted")) {
      double growth = model.orElse("growth", 3).number(Meshing.Fitted.GROWTH);
      return new Meshing.Fitted(
          elementSize(
              model, site, elements -> FittedMesher.elementSizeFor(section, elements, growth)),
          growth,
          refining.get() == Refining.ON
              ? Weakening.flanks(site, SubjectReader.leastDepth(model, section))
              : List.of());
    }
    if (!mappable) {
      throw mesh.refuse(
          "the mapped mesh needs one soil under a level crest, a straight face and a level toe; use fitted");
    }
    Optional<List<Double>> sides = sides(model, section);
    if (sides.isPresent()) {
      return new Meshing.Mapped(sides.get().get(0), sides.get().get(1));
    }
    double size =
        elementSize(model, site, elements -> MappedMesher.elementSizeFor(section, elements));
    return new Meshing.Mapped(size, size);
  }

  /** The width and height of elements or cells, where the study gives both. */
  static Optional<List<Double>> sides(Keys model, Section section) {
    return model
        .optional("element_size")
        .filter(Value::isList)
        .map(size -> size.pair("[width, height], or one number for both"))
        .map(
            sides ->
                List.of(
                    sides.get(0).number(Range.above(0, section.width())),
                    sides.get(1).number(Range.above(0, section.thickness()))));
  }

  private static double elementSize(Keys model, Site site, IntToDoubleFunction sizeFor) {
    if (model.has("element_size")) {
      return model.required("element_size").number(Range.above(0, site.section().thickness()));
    }
    double forFields =
        site.fields()
            .mapToDouble(
                field ->
                    field.layerThickness() > 0
                        ? field.layerThickness()
                        : Math.min(
                                field.correlation().thetaAlong(), field.correlation().thetaAcross())
                            / ELEMENTS_PER_THETA)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double size =
        Math.min(
            sizeFor.applyAsDouble(USUAL_ELEMENTS),
            Math.max(forFields, sizeFor.applyAsDouble(MOST_ELEMENTS_BY_DEFAULT)));
    size = Math.min(size, site.section().thickness() / 2);
    return model
        .orElse("element_size", BigDecimal.valueOf(size).round(new MathContext(3)))
        .number(Range.POSITIVE);
  }

  private static Mesh gmsh(TextFile file, Section section, Value key) {
    String text;
    try {
      text = file.text(MAX_MESH_BYTES);
    } catch (BadInputException e) {
      throw key.refuse(String.valueOf(e.getMessage()));
    }
    try {
      Mesh mesh = GmshReader.read(text, section.soils().stream().map(Soil::name).toList());
      MeshFit.requireFills(mesh, section);
      return mesh;
    } catch (MeshFileException e) {
      throw key.refuse(file.location() + ":" + e.line() + ": " + e.getMessage());
    } catch (GeometryException e) {
      throw key.refuse(file.location() + ": " + e.getMessage());
    }
  }

  private static ElementSolver solver(Keys model, Site site) {
    Range tolerances = Range.from(1e-4, 0.05);
    ViscoplasticSolver.Settings viscoplastic = ViscoplasticSolver.Settings.STANDARD;
    if (model
        .orElse("solver", "bounds")
        .word(List.of("bounds", "viscoplastic"))
        .equals("viscoplastic")) {
      if (site.laws(Flow.ASSOCIATED).areCurved()) {
        throw model.refuse(
            "solver",
            "the viscoplastic solver takes no tau_table; use the bounds solver, or slices");
      }
      if (model.has("least_depth")) {
        throw model.refuse(
            "least_depth",
            "the viscoplastic solver cannot leave shallow slips out; use the bounds solver");
      }
      return new ElementSolver.Viscoplastic(
          viscoplastic(
              model, model.orElse("tolerance", viscoplastic.tolerance()).number(tolerances)));
    }
    BoundsSolver.Settings standard = BoundsSolver.Settings.standard(site.hasFriction());
    double leastDepth = SubjectReader.leastDepth(model, site.section());
    return new ElementSolver.Bounds(
        new BoundsSolver.Settings(
            model
                .orElse(
                    "tolerance", leastDepth > 0 ? DeepSolver.USUAL_TOLERANCE : standard.tolerance())
                .number(tolerances),
            (int) model.orElse("max_iterations", standard.maxIterations()).whole(1, 1_000_000),
            site.edition() == Edition.FIRST ? BoundsSolver.Step.FIXED : BoundsSolver.Step.BY_MESH),
        model.choice("flow", Flow.ASSOCIATED),
        leastDepth);
  }

  /** Also serves {@code store}, where a study on the bounds solver asks for displacements. */
  static ViscoplasticSolver.Settings viscoplastic(Keys keys, double tolerance) {
    ViscoplasticSolver.Settings standard = ViscoplasticSolver.Settings.STANDARD;
    return new ViscoplasticSolver.Settings(
        tolerance,
        (int) keys.orElse("iteration_ceiling", standard.ceiling()).whole(3, 1_000_000),
        keys.orElse("convergence", standard.convergence()).number(Range.from(1e-6, 0.1)));
  }
}
