package org.scarp.driver.cli;

import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.spark.Cluster;
import org.scarp.driver.spark.SparkLog;
import org.scarp.driver.work.Workforce;
import org.scarp.model.key.BadInputException;
import picocli.CommandLine.Option;

/** The options of a command that runs studies on Spark. */
final class ClusterOptions {
  private static final int MAX_PARTITIONS = 100_000;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description =
          "The Spark master. Default: that of spark-submit, or else embedded Spark on all cores.")
  private @Nullable String master;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description =
          "Tasks for each round; it does not change the result. Default: one for each core.")
  private @Nullable Integer partitions;

  @Option(names = "--verbose", description = "Leaves Spark's own log on.")
  private boolean verbose;

  OptionalInt partitions() {
    if (partitions != null && (partitions < 1 || partitions > MAX_PARTITIONS)) {
      throw new BadInputException(
          "--partitions must be from 1 to " + MAX_PARTITIONS + ", not " + partitions);
    }
    return partitions == null ? OptionalInt.empty() : OptionalInt.of(partitions);
  }

  /** Checks the options at once, and starts an application of some name when that is asked for. */
  Function<String, Workforce> cluster() {
    Function<String, Workforce> cluster = Cluster.at(master);
    if (!verbose) {
      SparkLog.silence();
    }
    return cluster;
  }
}
