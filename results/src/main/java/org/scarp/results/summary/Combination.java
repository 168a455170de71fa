package org.scarp.results.summary;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.files.Json;
import org.scarp.sampler.estimate.Probability;

/**
 * The probability of a section whose soils may lie in one of several ways, each a study of its own.
 *
 * @param stated by scenario, its probability before any survived load; they sum to 1
 */
public record Combination(List<Member> scenarios, List<Double> stated) {
  /** A scenario that could hardly have survived the load is the less likely for it (Bayes). */
  public List<Double> weights() {
    double[] weights =
        IntStream.range(0, scenarios.size())
            .mapToDouble(
                i ->
                    stated.get(i)
                        * scenarios
                            .get(i)
                            .summary()
                            .insights()
                            .survived()
                            .map(each -> each.survival().value())
                            .orElse(1.0))
            .toArray();
    double total = Arrays.stream(weights).sum();
    return total > 0
        ? Arrays.stream(weights).map(weight -> weight / total).boxed().toList()
        : stated;
  }

  public boolean hasSurvived() {
    return first().insights().survived().isPresent();
  }

  private Summary first() {
    return scenarios.get(0).summary();
  }

  /** Words that follow "the probability". */
  public String failure() {
    return first().failure();
  }

  private Probability part(int scenario) {
    return scenarios.get(scenario).summary().trusted().times(weights().get(scenario));
  }

  public Probability probability() {
    return IntStream.range(0, scenarios.size())
        .mapToObj(this::part)
        .reduce(Probability::plus)
        .orElseThrow();
  }

  /** That of one scenario in the probability. */
  public double share(int scenario) {
    return part(scenario).value() == 0 ? 0 : part(scenario).value() / probability().value();
  }

  public Compliance compliance() {
    return new Compliance(first().requirement(), probability());
  }

  public List<String> warnings() {
    return Member.warnings(scenarios);
  }

  public ObjectNode json() {
    ObjectNode json =
        ProbabilityJson.put(FormatVersion.newFile().put("failure", failure()), probability());
    json.set("reliability_index", Json.number(probability().reliabilityIndex()));
    compliance().put(json);
    ArrayNode list = json.putArray(Member.STUDIES);
    IntStream.range(0, scenarios.size())
        .forEach(
            i ->
                scenarios
                    .get(i)
                    .putIn(list)
                    .put("stated_weight", stated.get(i))
                    .put("weight", weights().get(i))
                    .put("share", share(i)));
    warnings().forEach(json.putArray("warnings")::add);
    return json;
  }
}
