package org.scarp.studyfile.reader;

import org.scarp.model.analysis.Requirement;
import org.scarp.model.key.Range;
import org.scarp.model.site.Units;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the required probability, and the reach that the section stands for. */
final class RequirementReader {
  private RequirementReader() {}

  static Requirement read(Keys root) {

    return new Requirement(
        root.optional("required_probability").stream()
            .mapToDouble(value -> value.number(Range.above(0, 0.5)))
            .findFirst(),
        root.optional("reach").map(value -> reach(value, root)));
  }

  /** The defaults are those of Dutch practice for inner slopes. */
  private static Requirement.Reach reach(Value value, Keys root) {
    boolean imperial =
        root.optional("units")
            .filter(units -> units.choice(Units.class) == Units.IMPERIAL)
            .isPresent();
    Keys keys = value.keys("length", "a", "b");
    return new Requirement.Reach(
        keys.required("length").number(Range.POSITIVE),
        keys.orElse("a", 0.033).number(Range.from(0, 1)),
        keys.orElse("b", imperial ? 164 : 50).number(Range.POSITIVE));
  }
}
