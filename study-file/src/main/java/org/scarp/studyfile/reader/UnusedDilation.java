package org.scarp.studyfile.reader;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.ground.Property;
import org.scarp.ground.Zone;
import org.scarp.model.site.Material;
import org.scarp.model.site.Site;
import org.scarp.studyfile.yaml.Keys;

/** Slices and the bounds solver use a dilation angle only under {@code model.flow: davis}. */
final class UnusedDilation {
  private UnusedDilation() {}

  /**
   * The site, with a warning for each dilation angle that it states and the default flow passes
   * over.
   */
  static Site warned(Site site, Keys model) {
    List<String> unused =
        IntStream.range(0, site.materials().size())
            .filter(soil -> dilatesLess(site.materials().get(soil)))
            .mapToObj(soil -> site.section().soils().get(soil).name())
            .toList();
    return unused.isEmpty() || model.has("flow")
        ? site
        : site.warnedOf(
            "The dilation_angle of "
                + String.join(", ", unused)
                + " is not used, so the factor of safety may be too high. Set model.flow to davis to use it, or to associated to confirm this.");
  }

  private static boolean dilatesLess(Material soil) {
    return Arrays.stream(Zone.values())
        .anyMatch(
            zone ->
                soil.stated().contains(zone.of(Property.DILATION_ANGLE))
                    && soil.get(zone.of(Property.DILATION_ANGLE)).marginal().mean()
                        < soil.get(zone.of(Property.FRICTION_ANGLE)).marginal().mean());
  }
}
