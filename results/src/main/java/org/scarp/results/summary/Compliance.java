package org.scarp.results.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.scarp.files.Json;
import org.scarp.model.analysis.Requirement;
import org.scarp.model.key.Keyword;
import org.scarp.sampler.estimate.Probability;

/**
 * A section's probability, held against a requirement.
 *
 * @param section without an interval if its own does not hold the method's error
 */
public record Compliance(Requirement requirement, Probability section) {
  /** That of the whole reach, if the study has one. */
  public Optional<Probability> ofReach() {
    return requirement.reach().map(reach -> section.times(reach.lengthFactor()));
  }

  /** Empty if nothing is required. */
  public Optional<Requirement.Judgement> judgement() {
    return requirement.judge(section);
  }

  /** As a sentence; empty if nothing is required. */
  public Optional<String> sentence(DoubleFunction<String> probability) {
    return judgement()
        .map(
            judgement ->
                "The requirement of "
                    + probability.apply(requirement.probability().orElseThrow())
                    + (requirement.reach().isPresent()
                        ? " for the reach, or "
                            + probability.apply(requirement.perSection().orElseThrow())
                            + " for this section,"
                        : "")
                    + " "
                    + judgement.words()
                    + ".");
  }

  void put(ObjectNode json) {
    requirement
        .reach()
        .ifPresent(
            reach ->
                ProbabilityJson.put(
                    json.putObject("reach")
                        .put("length", reach.length())
                        .put("a", reach.a())
                        .put("b", reach.b())
                        .put("length_factor", reach.lengthFactor()),
                    ofReach().orElseThrow()));
    judgement()
        .ifPresent(
            judgement ->
                json.putObject("requirement")
                    .put("probability", requirement.probability().orElseThrow())
                    .put("per_section", requirement.perSection().orElseThrow())
                    .put("judgement", Keyword.of(judgement)));
  }

  static Requirement requirementIn(JsonNode json) {
    JsonNode reach = json.path("reach");
    return new Requirement(
        DoubleStream.of(Json.real(json.path("requirement"), "probability"))
            .filter(Double::isFinite)
            .findFirst(),
        reach.isObject()
            ? Optional.of(
                new Requirement.Reach(
                    Json.real(reach, "length"), Json.real(reach, "a"), Json.real(reach, "b")))
            : Optional.empty());
  }
}
