package org.scarp.model.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Section;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.Census;
import org.scarp.lem.search.SliceSolver;
import org.scarp.lem.search.SurfaceSet;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.key.Keyword;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.soil.ConditionedMeans;
import org.scarp.model.soil.MeasurementAdvice;
import org.scarp.model.study.FailureMeasures;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Model;
import org.scarp.model.study.ScenarioLabel;
import org.scarp.model.study.SolvedSection;
import org.scarp.model.study.Study;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.refine.Resolution;

/** A slope that is cut into cells, and solved by slices at its mean values. */
public record SliceSetup(
    Study study,
    MethodOfSlices subject,
    CellGrid grid,
    DefiniteSlope mean,
    SliceSolver solver,
    Answer answer)
    implements SectionSetup {
  private static final int MAX_LAYERS = 2000;

  static SliceSetup of(Study study, MethodOfSlices subject, Section section) {
    Site site = subject.site();
    Cells cells =
        BadKeyException.blaming(
            "model.element_size",
            () -> Cells.of(section, subject.cellWidth(), subject.cellHeight(), layerLevels(site)));
    CellGrid grid = CellGrid.of(cells);
    DefiniteSlope mean =
        new DefiniteSlope(section, ConditionedMeans.of(site, grid), site.laws(subject.flow()));
    SliceSolver solver =
        subject.surfaces().solver(new Slicer(cells, subject.slices()), subject, mean);
    Answer answer = solver.solve(mean);
    if (answer.critical() == null) {
      throw new BadKeyException("model.search", answer.census().whyNone());
    }
    return new SliceSetup(study, subject, grid, mean, solver, answer);
  }

  /** Cells end where a field's layers do, so that each has one value. */
  static List<Double> layerLevels(Site site) {
    Section section = site.section();
    List<Double> levels = new ArrayList<>();
    for (RandomGroup group : site.randomGroups()) {
      FieldSpec field = group.field();
      double thickness = field == null ? 0 : field.layerThickness();
      if (thickness > 0 && section.thickness() / thickness > MAX_LAYERS) {
        throw new BadKeyException(
            group.key() + ".field.layer_thickness", "gives more than " + MAX_LAYERS + " layers");
      }
      for (int layer = 1; thickness > 0 && layer * thickness < section.thickness(); layer++) {
        levels.add(section.ground().highest().y() - layer * thickness);
      }
    }
    return levels;
  }

  @Override
  public Site site() {
    return subject.site();
  }

  /** At mean values. */
  public Slices critical() {
    return Objects.requireNonNull(answer.critical());
  }

  /** Of the search at mean values. */
  Census census() {
    return solver.fixedSet().map(SurfaceSet::census).orElse(answer.census());
  }

  @Override
  public Bracket atMeans() {
    return Bracket.exact(answer.factorOfSafety());
  }

  @Override
  public Set<Capability> capabilities() {
    return SliceModel.capabilities(solver);
  }

  @Override
  public List<String> events() {
    return subject.surfaces().named().stream().map(Surfaces.Named::name).toList();
  }

  @Override
  public List<ScenarioLabel> scenarios() {
    return events().isEmpty()
        ? solver.fixedSet().stream()
            .flatMap(set -> set.surfaces().stream())
            .map(slices -> ScenarioLabel.of(slices.surface()))
            .toList()
        : subject.surfaces().named().stream()
            .map(named -> new ScenarioLabel(named.name(), named.surface()))
            .toList();
  }

  @Override
  public MeanSolution solution() {
    Slices critical = critical();
    OptionalInt kept =
        solver.fixedSet().stream().mapToInt(set -> set.surfaces().size()).findFirst();
    return MeanSolution.of(answer.factorOfSafety())
        .with(
            withUplift(
                FailureMeasures.ofBody(
                    section().ground(),
                    critical.side(),
                    answer.slidingVolume(),
                    answer.lowestLevel())),
            new MeanSolution.BySlices(
                grid.count(),
                critical.surface(),
                critical.side(),
                critical.count(),
                census(),
                kept));
  }

  @Override
  public Optional<SolvedSection> solvedSection() {
    String caption =
        Keyword.of(subject.procedure().method())
            + ", "
            + critical().count()
            + " slices on the "
            + ScenarioLabel.of(critical().surface()).name();
    return Optional.of(
        new SolvedSection(
            site(),
            mean,
            grid,
            Optional.empty(),
            Optional.empty(),
            Optional.of(critical()),
            caption));
  }

  @Override
  public boolean followsLayers() {
    return true;
  }

  @Override
  public List<String> faultsOfTheFirstEdition() {
    int unsolved = SliceResponse.unsolved(census());
    return unsolved == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT, "%,d surfaces that the method cannot solve are left out", unsolved));
  }

  @Override
  public List<String> assumptions() {
    return MeasurementAdvice.after(SliceAdvice.assumptions(this), site());
  }

  @Override
  public List<String> warnings() {
    return SliceAdvice.warnings(this);
  }

  @Override
  public List<String> warningsAbout(Estimate estimate) {
    return SliceAdvice.warningsAbout(this, estimate);
  }

  @Override
  public Model model() {
    RandomSlope slope = randomSlope();
    return new SliceModel(
        subject.surfaces().forRealizations(solver, mean),
        slope,
        leads(slope, true),
        List.of(),
        study.analysis().target());
  }

  @Override
  public double leastDepth() {
    return subject.surfaces() instanceof Surfaces.Searched searched
        ? searched.search().limits().leastDepth()
        : 0;
  }

  @Override
  public Resolution resolution(Model model) {
    return new SliceResolution(site(), subject, grid, mean, (SliceModel) model);
  }
}
