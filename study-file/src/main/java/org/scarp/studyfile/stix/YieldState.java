package org.scarp.studyfile.stix;

import java.util.Map;

/**
 * How some ground's yield stress is given.
 *
 * @param stage the index of the stage that holds it
 * @param keys those under shansep
 */
record YieldState(int stage, Map<String, Object> keys) {
  static YieldState ofPop(int stage, Parameter top, Parameter bottom) {
    return new YieldState(
        stage,
        top.equals(bottom)
            ? Map.of("pop", top)
            : StudyText.keys("pop", top, "pop_at_bottom", bottom));
  }

  boolean changesWithDepth() {
    return keys.size() > 1;
  }
}
