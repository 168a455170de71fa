package org.scarp.model.section;

import java.util.Set;
import org.scarp.ground.Property;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.study.Model;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.work.Leads;

/** The factor of safety of a cross-section, by either worker, as a limit state. */
public interface SectionModel extends Model, LimitState, Leads.Known {
  RandomSlope slope();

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
