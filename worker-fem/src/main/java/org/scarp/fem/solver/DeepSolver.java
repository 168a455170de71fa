package org.scarp.fem.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Subdivision;
import org.scarp.fem.simd.Kernels;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Section;

/**
 * The least factor of safety of the slips that reach a least depth.
 *
 * <p>Wherever a shallower slip governs, the {@link Skin} gets more cohesion, until a deep one does.
 * What that one owes to the added cohesion is taken off again. The bracing that serves the mean
 * values is found once. A realization that needs more gets more.
 *
 * @param atMeans the answer for the slope at mean values
 * @param passedOver the slips that governed there before, in turn
 */
public record DeepSolver(BoundsSolver braced, Skin skin, Stability atMeans, List<Slip> passedOver)
    implements Solver {
  /** Every slope that may fail is solved to the tolerance, so that is wider by default. */
  public static final double USUAL_TOLERANCE = 0.01;

  private static final int MOST_ROUNDS = 60;

  /** Enough to tell where a slope slips. */
  private static final double ROUGH_TOLERANCE = 0.03;

  private static final int ROUGH_ITERATIONS = 300;

  /** At mean values, a slip on which the bounds take longer to close is braced, this often. */
  private static final int PATIENCE = 1500;

  private static final int MOST_UNDECIDED = 6;

  /**
   * A slope needs no closer look if it stands by this share of the mean factor of safety, and by
   * twice what that owes to the bracing.
   */
  private static final double ALLOWANCE = 0.03;

  /**
   * A slip that was stopped.
   *
   * @param factor roughly its own, without the bracing
   */
  public record Slip(BodyExtent extent, double factor) {}

  /** Whether the water leaves some ground no strength, so that the bounds need bracing to close. */
  public static boolean isNeededFor(Loads loads, DefiniteSlope mean, List<Section> floods) {
    return mean.section().isStaged()
        && Arrays.stream(Skin.lifted(loads, mean, floods)).anyMatch(lack -> lack > 0);
  }

  /**
   * A solver that holds the skin above the least depth.
   *
   * @param floods the slope under the highest water that realizations may have
   */
  public static DeepSolver of(
      Loads loads,
      DefiniteSlope mean,
      BoundsSolver.Settings settings,
      double leastDepth,
      List<Section> floods) {
    Skin skin = Skin.of(loads, mean, leastDepth, floods);
    BoundsSolver.Settings patient =
        settings.to(settings.tolerance(), Math.min(PATIENCE, settings.maxIterations()));
    List<Slip> passedOver = new ArrayList<>();
    double[] bracing = skin.least();
    while (true) {
      BoundsSolver solver = BoundsSolver.of(loads, mean, settings, bracing);
      Stability found =
          solver.with(settings.to(ROUGH_TOLERANCE, ROUGH_ITERATIONS)).factorOfSafety(mean);
      boolean last = leastDepth == 0 || passedOver.size() == MOST_ROUNDS;
      if (last || skin.slipOf(found).filter(skin::isShallow).isEmpty()) {
        last |=
            passedOver.stream().filter(slip -> !skin.isShallow(slip.extent)).count()
                == MOST_UNDECIDED;
        found = solver.with(last ? settings : patient).factorOfSafety(mean);
      }
      boolean open = found.ending() == Stability.Ending.GAVE_UP;
      Optional<BodyExtent> slip = skin.slipOf(found).filter(each -> open || skin.isShallow(each));
      if (last || slip.isEmpty()) {
        Stability answer =
            slip.filter(skin::isShallow).isPresent() ? unknown(found) : net(found, found.braced());
        return new DeepSolver(solver, skin, answer, List.copyOf(passedOver));
      }
      passedOver.add(new Slip(slip.get(), Math.max(0, found.upper() - found.braced())));
      bracing = skin.against(slip.get(), bracing);
    }
  }

  private static Stability unknown(Stability answer) {
    return new Stability(
        0,
        Double.POSITIVE_INFINITY,
        0,
        Stability.Ending.GAVE_UP,
        0,
        0,
        answer.iterations(),
        answer.solves(),
        Double.NaN,
        null,
        null);
  }

  /** Without a mechanism the slip may be shallow, and so bounds nothing from above. */
  private static Stability net(Stability answer, double owed) {
    boolean seen = answer.mechanism() != null;
    double lower = answer.isCapped() ? answer.lower() : Math.max(0, answer.lower() - owed);
    return new Stability(
        lower,
        seen ? Math.max(lower, answer.upper() - owed) : Double.POSITIVE_INFINITY,
        Math.max(lower, answer.estimate() - owed),
        seen || answer.ending() == Stability.Ending.GAVE_UP
            ? answer.ending()
            : Stability.Ending.ANSWERED,
        answer.crossing(),
        answer.braced(),
        answer.iterations(),
        answer.solves(),
        Double.NaN,
        answer.mechanism(),
        answer.gradient());
  }

  private double allowance() {
    return ALLOWANCE * atMeans.lower() + 2 * atMeans.braced();
  }

  @Override
  public Stability factorOfSafety(DefiniteSlope slope) {
    return slope.equals(mean()) ? atMeans : Solver.super.factorOfSafety(slope);
  }

  /** It starts from this one's bracing, and keeps its answer at mean values as a guide. */
  @Override
  public DeepSolver on(Subdivision finer, Loads loads, DefiniteSlope mean) {
    Skin own = Skin.of(loads, mean, skin.leastDepth(), skin.floods());
    double[] bracing = finer.inherited(braced.amendments().bracing());
    Arrays.setAll(
        bracing, cell -> own.least()[cell] == 0 ? 0 : Math.max(own.least()[cell], bracing[cell]));
    return new DeepSolver(braced.on(finer, loads, mean, bracing), own, atMeans, passedOver);
  }

  @Override
  public Loads loads() {
    return braced.loads();
  }

  @Override
  public DefiniteSlope mean() {
    return braced.mean();
  }

  /**
   * Any slope that may matter is solved to the tolerance, since only its mechanism tells its depth.
   */
  @Override
  public void check(Check.Queue queue, StoppingRule rule, Kernels kernels) {
    double wanted =
        rule.thresholds().stream()
            .reduce(Math.max(rule.valuesBelow(), rule.mechanismsBelow()), Math::max);
    Rebracing rounds = new Rebracing(queue, rule);
    double limit = wanted + allowance();
    braced.check(
        rounds,
        new StoppingRule(
            List.of(),
            limit,
            limit,
            rule.settles() ? rule.width() : 0,
            rule.detail(),
            rule.settles()),
        kernels);
  }

  /** Hands out each check, and again with more bracing for as long as its slip is shallow. */
  private final class Rebracing implements Check.Queue {
    private final Check.Queue asked;
    private final StoppingRule rule;
    private final Deque<Check> again = new ArrayDeque<>();

    Rebracing(Check.Queue asked, StoppingRule rule) {
      this.asked = asked;
      this.rule = rule;
    }

    @Override
    public @Nullable Check poll() {
      Check next = again.isEmpty() ? asked.poll() : null;
      return next == null ? again.poll() : round(next, braced.amendments().bracing(), 1, 0);
    }

    private Check round(Check check, double[] bracing, int number, int before) {
      return new Check(
          check.slope(),
          bracing,
          answer -> {
            Optional<BodyExtent> slip = skin.slipOf(answer).filter(skin::isShallow);
            int iterations = before + answer.iterations();
            if (slip.isPresent() && number < MOST_ROUNDS) {
              again.add(round(check, skin.against(slip.get(), bracing), number + 1, iterations));
            } else {
              Stability own =
                  slip.isPresent()
                      ? unknown(answer)
                      : net(answer, answer.mechanism() == null ? allowance() : answer.braced());
              check.reply().accept(asAsked(own, number, iterations));
            }
          });
    }

    private Stability asAsked(Stability answer, int solves, int iterations) {
      boolean wanted =
          (answer.ending() == Stability.Ending.GAVE_UP ? answer.lower() : answer.midpoint())
              <= rule.mechanismsBelow();
      return new Stability(
          answer.lower(),
          answer.upper(),
          answer.estimate(),
          answer.ending(),
          answer.crossing(),
          answer.braced(),
          iterations,
          solves,
          Double.NaN,
          wanted ? answer.mechanism() : null,
          wanted ? answer.gradient() : null);
    }
  }
}
