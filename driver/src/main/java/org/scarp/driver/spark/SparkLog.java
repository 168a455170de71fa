package org.scarp.driver.spark;

import java.net.URI;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;

/** The log that Spark and Hadoop write on the driver. */
public final class SparkLog {
  private SparkLog() {}

  public static void silence() {
    // Under spark-submit, Spark's next message would load its defaults again, over any others.
    if (System.getProperty("spark.submit.deployMode") != null) {
      new SparkConf(false).initializeLogIfNecessary(false, true);
    }
    Configurator.reconfigure(
        URI.create(SparkLog.class.getResource("quiet-log4j2.properties").toString()));
  }
}
