package org.scarp.model.section;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scarp.ground.Linearization;
import org.scarp.ground.Property;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.Realization;
import org.scarp.model.study.Model;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.work.Leads;

/** The factor of safety of a cross-section, by either worker, as a limit state. */
public interface SectionModel extends Model, LimitState, Leads.Known {
  RandomSlope slope();

  double target();

  /** For another slope of the same shape, with no leads. */
  SectionModel with(RandomSlope other);

  /** Solves each realization; empty where that finds no mechanism. */
  List<Optional<Linearization>> linearize(List<Realization> realizations);

  @Override
  default Model asAssessed() {
    return SurvivalModel.of(this).<Model>map(each -> each).orElse(this);
  }

  @Override
  default LimitState limitState() {
    return this;
  }

  @Override
  default int dimension() {
    return slope().dimension();
  }

  @Override
  default Set<Property> randomProperties() {
    return slope().fields().randomProperties();
  }
}
