package org.scarp.sampler.refine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.State;

/**
 * Measures how far the reliability index falls from a model's first mesh to the limit of ever finer
 * ones.
 *
 * <p>Weighted draws near failure give the {@link Tail} of the first mesh. Some of them are solved
 * again on finer meshes, which gives the {@link Falls}; and those shrink to a {@link Remainder}. It
 * takes nothing from the study's own estimate but a guide, so it serves any method, and stays as it
 * is when the study is extended.
 */
public final class Refinement {
  /** About the most points and gradients that it holds. */
  public static final int POINTS_HELD = 4000;

  /** The whole fall is about this many times the first. */
  private static final double FIRST_TO_WHOLE = 2.2;

  /** The draws whose mechanisms shape the second mesh, and each later one. */
  private static final int FIRST_SHAPERS = 96;

  private static final int SHAPERS = 64;
  private static final int LEAST_PAIRS = 32;
  private static final int MOST_PAIRS = 256;
  private static final int MOST_STEPS = 4;

  /** The pairs' standard error need be no less than this share of the doubt about the remainder. */
  private static final double SHARE_OF_DOUBT = 0.15;

  /** A standard error in the reliability index that needs neither more pairs nor a finer mesh. */
  private static final double NEGLIGIBLE = 0.01;

  /** All pairs may cost this many times the least number at each step. */
  private static final double MOST_GROWTH = 3;

  /**
   * An interval that spans more than this factor is worth one more mesh, after one of this bulk.
   */
  private static final double WIDEST = 2.95;

  private static final double LAST_BULK = 2.5;

  private final double target;
  private final long seed;
  private final Ladder ladder;

  /**
   * Starts on the first mesh.
   *
   * @param runners starts one for a mesh; it is asked once for each
   */
  public Refinement(
      Resolution first, Function<Resolution, Runner> runners, double target, long seed) {
    this.target = target;
    // Its draws must not be the study's own.
    this.seed = ~seed;
    ladder = new Ladder(first, runners, this.seed, target);
  }

  public Correction correction(Guide guide) {
    TailDraws draws = new TailDraws(ladder.rung(0).runner(), guide, target, seed);
    Optional<Jackknife> measured =
        draws.aroundTheTarget().flatMap(rough -> climb(rough, draws, guide));
    long calls = draws.calls() + ladder.calls();
    return measured
        .map(each -> each.correction(ladder.meshes(), calls, ladder.unanswered()))
        .orElseGet(() -> Correction.unmeasured(ladder.meshes().get(0), calls, ladder.unanswered()));
  }

  /** Empty if there is no finer mesh, or too few draws have an answer on it. */
  private Optional<Jackknife> climb(Tail rough, TailDraws draws, Guide guide) {
    ladder.aimAt(rough, Math.min(rough.deviation() / 2, 0.05));
    List<double[]> scouted =
        guide.scouted().stream()
            .filter(state -> state.verdict().score() < target * (1 + rough.deviation()))
            .map(State::point)
            .toList();
    if (!step(FIRST_SHAPERS, scouted)) {
      return Optional.empty();
    }
    // The realizations that fail in the limit stand on the first mesh by about the whole fall.
    double firstFall =
        ladder.pairs().get(0).stream().mapToDouble(pair -> pair.weight() * pair.fall()).sum();
    double centre = Math.max(0, FIRST_TO_WHOLE * firstFall);
    Tail tail = draws.around(centre, rough);
    ladder.aimAt(tail, centre);
    ladder.solve(1, LEAST_PAIRS);

    Supplier<Optional<Jackknife>> sofar =
        () ->
            Optional.of(ladder.pairs())
                .filter(
                    steps -> steps.stream().allMatch(pairs -> pairs.size() >= Jackknife.GROUPS / 2))
                .map(steps -> Jackknife.of(tail, centre, steps));
    boolean finer = true;
    while (finer && sofar.get().filter(this::needsFinerMesh).isPresent()) {
      finer = step(SHAPERS, List.of());
    }
    sofar.get().ifPresent(this::addPairs);
    if (finer && mayExtend(LAST_BULK) && sofar.get().filter(this::isWide).isPresent()) {
      step(SHAPERS, List.of());
    }
    return sofar.get();
  }

  private boolean step(int shapers, List<double[]> further) {
    boolean made = ladder.extend(shapers, further);
    if (made) {
      ladder.solve(ladder.steps(), LEAST_PAIRS);
    }
    return made;
  }

  private boolean needsFinerMesh(Jackknife sofar) {
    return ladder.steps() < 2
        || (mayExtend(1) && sofar.falls().remainder().doubt() > 4 * NEGLIGIBLE);
  }

  private boolean mayExtend(double bulk) {
    return ladder.steps() < MOST_STEPS && ladder.rung(ladder.steps()).resolution().bulk() < bulk;
  }

  /** Were the first mesh's probability known to 5%. */
  private boolean isWide(Jackknife sofar) {
    Probability refined =
        sofar
            .correction(ladder.meshes(), 0, 0)
            .refined(Probability.lognormal(sofar.tail().probability(0), 0.05, 100));
    return refined.upperEnd() > WIDEST * Objects.requireNonNull(refined.interval()).low();
  }

  /** Each step gets pairs as its error over the root of its cost (Giles 2008). */
  private void addPairs(Jackknife sofar) {
    double[] errors =
        IntStream.rangeClosed(1, ladder.steps()).mapToDouble(sofar::errorFrom).toArray();
    double[] roots =
        ladder.meshes().stream()
            .skip(1)
            .mapToDouble(mesh -> StrictMath.pow(mesh.elements(), 0.7))
            .toArray();
    double sum = Vectors.dot(errors, roots);
    Remainder remainder = sofar.falls().remainder();
    double wanted =
        remainder.isBounded()
            ? Math.max(NEGLIGIBLE, SHARE_OF_DOUBT * remainder.doubt())
            : NEGLIGIBLE;
    double scale = Math.min(sum / (wanted * wanted), MOST_GROWTH * Vectors.dot(roots, roots) / sum);
    for (int step = ladder.steps(); step > 0 && sum > 0; step--) {
      double batches = Math.rint(scale * errors[step - 1] / roots[step - 1]);
      ladder.solve(step, (int) Math.min(MOST_PAIRS, LEAST_PAIRS * batches));
    }
  }
}
