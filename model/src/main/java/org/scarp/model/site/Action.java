package org.scarp.model.site;

import java.util.ArrayList;
import java.util.List;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;
import org.scarp.ground.WaterLevels;
import org.scarp.model.key.Range;
import org.scarp.sampler.field.Marginal;

/**
 * A load, a seismic coefficient or a water level that is random.
 *
 * @param key where the study states it
 * @param variable its place among those of the {@link Exposure}
 */
public record Action(String key, Marginal marginal, int variable, Effect effect) {
  /** What its value does to a section. */
  public sealed interface Effect {
    Section on(Section section, double value);

    /** A draw beyond it is moved to its nearest end. */
    Range range();
  }

  /** That of the load with this number. */
  public record Pressure(int load) implements Effect {
    @Override
    public Section on(Section section, double value) {
      List<Surcharge> loads = new ArrayList<>(section.loads());
      Surcharge mean = loads.get(load);
      loads.set(load, new Surcharge(mean.from(), mean.to(), value, mean.consolidation()));
      return section.withLoads(loads);
    }

    @Override
    public Range range() {
      return Range.NOT_NEGATIVE;
    }
  }

  /** The force keeps the direction that it has at mean values. */
  public record Seismic() implements Effect {
    @Override
    public Section on(Section section, double value) {
      return section.withSeismic(Math.copySign(value, section.seismic()));
    }

    @Override
    public Range range() {
      return Range.from(0, 1);
    }
  }

  /** The level of the outer water. */
  public record OuterLevel(WaterLevels waters) implements Effect {
    @Override
    public Section on(Section section, double value) {
      return section.with(waters.at(value));
    }

    @Override
    public Range range() {
      return Range.ANY;
    }
  }

  public double at(double score) {
    return Math.max(effect.range().min(), Math.min(effect.range().max(), marginal.at(score)));
  }

  /** The same mean and deviation, normally distributed. */
  Action asNormal() {
    return new Action(
        key, new Marginal.Normal(marginal.mean(), marginal.standardDeviation()), variable, effect);
  }
}
