package org.scarp.model.elements;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.HeldFace;
import org.scarp.fem.linear.Supports;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.solver.BoundsSolver;
import org.scarp.fem.solver.Solver;
import org.scarp.fem.solver.Stability;
import org.scarp.fem.solver.ViscoplasticSolver;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Side;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Site;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.soil.ConditionedMeans;
import org.scarp.model.soil.MeasurementAdvice;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Model;
import org.scarp.model.study.Setup;
import org.scarp.model.study.SolvedSection;
import org.scarp.model.study.Study;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.refine.Resolution;

/** A slope that is meshed, factorized and solved at its mean values. */
public record ElementSetup(
    Study study, FiniteElements subject, CellGrid grid, Solver solver, Stability stability)
    implements SectionSetup {
  static ElementSetup of(Study study, FiniteElements subject) {
    Site site = subject.site();
    Mesh mesh = subject.meshing().mesh(site.section());
    Equations equations = equations(site, mesh);
    CellGrid grid = CellGrid.of(mesh, equations.points());
    CellValues soil = ConditionedMeans.of(site, grid);
    return site.seismicCases()
        .map(section -> new DefiniteSlope(section, soil, site.laws(subject.solver().flow())))
        .map(
            mean ->
                subject
                    .solver()
                    .build(
                        new Loads(equations, mean.section()),
                        mean,
                        site.exposure().floods(mean.section())))
        .map(
            solver ->
                new ElementSetup(
                    study, subject, grid, solver, solver.factorOfSafety(solver.mean())))
        .min(Comparator.comparingDouble(setup -> setup.atMeans().value()))
        .orElseThrow();
  }

  static Equations equations(Site site, Mesh mesh) {
    return Equations.of(mesh, Supports.of(mesh, site.section(), heldFaces(site, site.edition())));
  }

  private static List<HeldFace> heldFaces(Site site, Edition edition) {
    Side side = site.side();
    if (side == null) {
      return List.of();
    }
    return edition == Edition.FIRST
        ? HeldFace.behindHighestPoint(site.section().ground(), side)
        : HeldFace.around(site.section().ground(), side);
  }

  public Equations equations() {
    return solver.loads().equations();
  }

  public Mesh mesh() {
    return equations().mesh();
  }

  @Override
  public Site site() {
    return subject.site();
  }

  @Override
  public DefiniteSlope mean() {
    return solver.mean();
  }

  @Override
  public Bracket atMeans() {
    return ElementResponse.bracket(stability);
  }

  @Override
  public MeanSolution solution() {
    return MeanSolution.of(atMeans().value())
        .with(
            withUplift(bodyMeasures().of(stability.mechanism())),
            new MeanSolution.OnMesh(
                mesh().elementCount(), grid.count(), stability.iterations(), stability.isCapped()));
  }

  private BodyMeasures bodyMeasures() {
    return BodyMeasures.of(equations(), section(), site().side());
  }

  @Override
  public Optional<SolvedSection> solvedSection() {
    return Optional.of(
        new SolvedSection(
            site(),
            mean(),
            grid,
            Optional.of(mesh()),
            Optional.ofNullable(stability.mechanism()),
            Optional.empty(),
            String.format(Locale.ROOT, "%,d elements", mesh().elementCount())));
  }

  @Override
  public List<Remeshed> meshCheck() {
    double ratio = study.analysis().meshRatio();
    if (ratio == 0) {
      return List.of();
    }
    Meshing.Generated own =
        subject
            .meshing()
            .generated()
            .orElseThrow(() -> new BadKeyException("analysis.mesh_check", Meshing.NEEDS_OWN_MESH));
    return List.of(
        remeshed(own.scaled(ratio)),
        new Remeshed(own.elementSize(), this),
        remeshed(own.scaled(1 / ratio)));
  }

  @Override
  public double leastDepth() {
    return subject.solver().leastDepth();
  }

  /** A mesh from a file has the size of its median element. */
  MeshedSlope meshed() {
    double median =
        Arrays.stream(grid.area()).sorted().skip(grid.count() / 2).findFirst().orElseThrow();
    return new MeshedSlope(
        site(),
        subject
            .meshing()
            .generated()
            .map(Meshing.Generated::elementSize)
            .orElse(2 * Math.sqrt(median)),
        grid,
        solver);
  }

  @Override
  public Setup refined() {
    return study.analysis().refines() ? RefinedSetup.of(this) : this;
  }

  @Override
  public Resolution resolution(Model model) {
    ElementModel own = (ElementModel) model;
    return new ElementResolution(
        meshed(), new EstimatingModel(solver, own.slope(), own.leads(), List.of()));
  }

  public Remeshed remeshed(Meshing.Generated meshing) {
    return new Remeshed(
        meshing.elementSize(), new FiniteElements(site(), meshing, subject.solver()).setUp(study));
  }

  @Override
  public Set<Capability> capabilities() {
    return subject.solver().capabilities();
  }

  @Override
  public boolean followsLayers() {
    return false;
  }

  @Override
  public List<String> assumptions() {
    return MeasurementAdvice.after(ElementAdvice.assumptions(this), site());
  }

  @Override
  public List<String> warnings() {
    return ElementAdvice.warnings(this);
  }

  @Override
  public List<String> warningsAbout(Estimate estimate) {
    return ElementAdvice.warningsAbout(this, estimate);
  }

  @Override
  public List<String> faultsOfTheFirstEdition() {
    Supports corrected = Supports.of(mesh(), section(), heldFaces(site(), Edition.LATEST));
    return Arrays.equals(corrected.heldX(), equations().supports().heldX())
        ? List.of()
        : List.of("section.side holds ground behind a bump or on the crest");
  }

  @Override
  public ElementModel model() {
    ViscoplasticSolver.Settings again = study.store().viscoplastic().orElse(null);
    RandomSlope slope = randomSlope();
    return new ElementModel(
        solver,
        capabilities(),
        slope,
        leads(slope, solver instanceof BoundsSolver && again == null),
        bodyMeasures(),
        study.analysis().target(),
        again == null ? null : ViscoplasticSolver.of(solver.loads(), mean(), again));
  }
}
