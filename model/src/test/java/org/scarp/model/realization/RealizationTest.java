package org.scarp.model.realization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.scarp.fem.solver.BoundsSolver;
import org.scarp.fem.solver.Stability;
import org.scarp.fem.solver.StoppingRule;
import org.scarp.ground.Flow;
import org.scarp.ground.Laws;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.lem.method.Method;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.search.CircleGrid;
import org.scarp.lem.search.Limits;
import org.scarp.model.analysis.Analysis;
import org.scarp.model.analysis.Estimation;
import org.scarp.model.analysis.Refining;
import org.scarp.model.analysis.Requirement;
import org.scarp.model.elements.ElementModel;
import org.scarp.model.elements.ElementSetup;
import org.scarp.model.elements.ElementSolver;
import org.scarp.model.elements.FiniteElements;
import org.scarp.model.elements.Meshing;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Exposure;
import org.scarp.model.site.Family;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.Material;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Remarks;
import org.scarp.model.site.Site;
import org.scarp.model.slices.MethodOfSlices;
import org.scarp.model.slices.SliceSetup;
import org.scarp.model.slices.Surfaces;
import org.scarp.model.soil.Resampling;
import org.scarp.model.study.Store;
import org.scarp.model.study.Study;
import org.scarp.model.study.Subject;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.MonteCarlo;
import org.scarp.sampler.field.Correlation;
import org.scarp.sampler.field.Decomposition;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;

/** A study of plain values, whose realizations any worker can solve. */
class RealizationTest {
  private static final Section SECTION = Section.of(Polyline.of(0, 10, 15, 10, 25, 5, 40, 5), 0);
  private static final FieldSpec FIELD =
      new FieldSpec(
          new Correlation(Correlation.Shape.MARKOV, 30, 6, 0), 0, Decomposition.AUTOMATIC, 0);
  private static final Site SITE =
      new Site(
          SECTION,
          null,
          List.of(clay()),
          List.of(),
          Quantity.constant(1),
          Exposure.NONE,
          List.of(),
          null,
          Edition.LATEST,
          new Remarks(List.of(), List.of()));

  private final ElementSetup own = meshed(new Meshing.Mapped(0.8, 0.8));
  private final RandomSlope slope = own.randomSlope();

  private static Material clay() {
    Map<Property, Quantity> stated =
        Map.of(
            Property.COHESION,
                new Quantity(
                    new Family.Lognormal(Marginal.lognormal(30, 9), 1e6), 0, Double.NaN, FIELD),
            Property.UNIT_WEIGHT, Quantity.constant(20),
            Property.YOUNGS_MODULUS, Quantity.constant(1e5),
            Property.POISSON_RATIO, Quantity.constant(0.3));
    return new Material(
        Arrays.stream(Property.values())
            .map(each -> stated.getOrDefault(each, Quantity.constant(0)))
            .toList(),
        List.of(new Material.Group(FIELD, List.of(Property.COHESION), new double[][] {{1}})),
        stated.keySet(),
        Laws.OfSoil.PLAIN);
  }

  private static Study study(Subject subject) {
    return new Study(
        "clay",
        Edition.LATEST,
        subject,
        new Analysis(
            new Estimation.Plain(new MonteCarlo(1, 100)), 1, 1, Effort.of(100), 0, Refining.OFF),
        new Store(Store.Fields.NONE, Store.Displacements.NONE, Optional.empty(), 1),
        null,
        Requirement.NONE);
  }

  private static ElementSetup meshed(Meshing meshing) {
    FiniteElements subject =
        new FiniteElements(
            SITE,
            meshing,
            new ElementSolver.Bounds(new BoundsSolver.Settings(1e-3, 5000), Flow.ASSOCIATED, 0));
    return subject.setUp(study(subject));
  }

  private List<Resampling> onto(SectionSetup other) {
    return List.of(Resampling.of(SITE, slope.fields(), own.grid(), other.grid()));
  }

  /**
   * A coarse mesh and a circle both restrict the mechanism, so both lie a few percent above a fine
   * mesh. The realizations differ by far more.
   */
  @Test
  @Tag("slow")
  void oneRealizationIsSolvedOnTwoMeshesAndBySlices() {
    ElementSetup fine = meshed(new Meshing.Mapped(0.2, 0.2));
    MethodOfSlices circles =
        new MethodOfSlices(
            SITE,
            Procedure.of(Method.BISHOP),
            Flow.ASSOCIATED,
            0.5,
            0.25,
            30,
            new Surfaces.Searched(
                CircleGrid.coarse(Limits.NONE), Surfaces.Searching.EACH_REALIZATION));
    SliceSetup slices = circles.setUp(study(circles));
    List<Resampling> toMesh = onto(fine);
    List<Resampling> toSlices = onto(slices);
    List<Realization> realizations = slope.realize(draws(8));
    List<Stability> collapses =
        fine.solver()
            .check(
                realizations.stream().map(each -> each.in(toMesh).inOwnCells()).toList(),
                StoppingRule.AT_TOLERANCE,
                ElementModel.kernels());
    DoubleSummaryStatistics factors = new DoubleSummaryStatistics();
    for (int i = 0; i < realizations.size(); i++) {
      Realization realization = realizations.get(i);
      double factor = collapses.get(i).midpoint();
      assertThat(own.solver().factorOfSafety(realization.inOwnCells()).midpoint() / factor)
          .isBetween(1.0, 1.05);
      assertThat(
              slices.solver().solve(realization.in(toSlices).inOwnCells()).factorOfSafety()
                  / factor)
          .isBetween(1.0, 1.05);
      factors.accept(factor);
    }
    assertThat(factors.getMax() / factors.getMin()).isGreaterThan(1.3);
  }

  @Test
  void itsOwnCellsKeepTheirValues() {
    Realization realization = slope.realize(draws(1)).get(0);
    assertThat(realization.in(onto(own)).inOwnCells().soil().byProperty())
        .isDeepEqualTo(realization.inOwnCells().soil().byProperty());
  }

  @Test
  void aRefusalNamesItsKeyAndNoLine() {
    assertThatThrownBy(() -> new Meshing.Fitted(-1, 2, List.of()))
        .isInstanceOf(BadKeyException.class)
        .hasMessage("model.element_size: must be above 0, not -1.0");
  }

  private List<double[]> draws(int count) {
    return new Proposal.Prior()
        .draw(new Stage(1, 0, Stage.Phase.MAIN, 0), 0, count, slope.dimension());
  }
}
