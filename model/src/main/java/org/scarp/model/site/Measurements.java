package org.scarp.model.site;

import java.util.List;
import java.util.Map;
import org.scarp.ground.Property;
import org.scarp.model.key.Range;

/**
 * The readings of one file.
 *
 * @param source the file's name
 * @param bySoil the readings in each soil that the file applies to, by the soil's index
 * @param skipped the counts of its other rows
 * @param note says which of its columns were read as what
 */
public record Measurements(
    String source,
    Property property,
    Errors errors,
    Map<Integer, List<Reading>> bySoil,
    Skipped skipped,
    String note,
    List<String> warnings) {
  /** Stiffness is never random. */
  public static final List<Property> PROPERTIES =
      Property.BASIC.stream().filter(property -> !property.isStiffness()).toList();

  public static final Range NKT = Range.from(1, 100);

  public static final Range AREA_RATIO = Range.from(0.1, 1);

  /** The default: two deviations either side of 15 span the usual factors of 10 to 20. */
  public static final double NKT_COV = 0.15;

  /**
   * What the file's readings are worth.
   *
   * @param own of one reading, and also of the average over an {@code interval}
   * @param bias common to a property's cone tests in one soil, or else to its tables there
   */
  public record Errors(Deviation own, Deviation bias, double interval, Kind kind) {}

  /** Files of one kind share their bias. */
  public enum Kind {
    TABLE,
    CONE
  }

  /** A standard deviation: of the value itself, or of its logarithm. */
  public record Deviation(double size, Scale scale) {
    public enum Scale {
      VALUE,
      LOGARITHM
    }

    public Deviation {
      Range.NOT_NEGATIVE.require("measurements.error", size);
    }

    public static Deviation ofSd(double sd) {
      return new Deviation(sd, Scale.VALUE);
    }

    public static Deviation ofCov(double cov) {
      return new Deviation(Math.sqrt(StrictMath.log1p(cov * cov)), Scale.LOGARITHM);
    }

    /** In the value's own units, to first order. */
    public double at(double value) {
      return scale == Scale.LOGARITHM ? size * Math.abs(value) : size;
    }
  }

  /** Rows with no reading, outside the section, and in soils that the file does not apply to. */
  public record Skipped(int blank, int outside, int otherSoils) {}

  public List<Reading> in(int soil) {
    return bySoil.getOrDefault(soil, List.of());
  }
}
