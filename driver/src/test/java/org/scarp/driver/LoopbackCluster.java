package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.driver.cli.Main;

/**
 * A standalone Master with two Workers of one core, on loopback. They run from the jars that Maven
 * has copied, or from those in the folder that the property spark.jars.folder names.
 */
final class LoopbackCluster implements AutoCloseable {
  static final Path JAR = Path.of("target/scarp.jar").toAbsolutePath();

  /** These processes are short-lived, and compete for few cores with the second compiler. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final String HOST = "127.0.0.1";

  private final Path home;
  private final Map<String, String> environment;
  private final List<Launched> daemons = new ArrayList<>();
  private String url;

  LoopbackCluster(Path home) throws IOException {
    this.home = home;
    Path jars =
        Path.of(System.getProperty("spark.jars.folder", "target/spark/jars")).toAbsolutePath();
    Files.createSymbolicLink(home.resolve("jars"), jars);
    Files.createFile(home.resolve("RELEASE"));
    boolean olderScala;
    try (Stream<Path> files = Files.list(jars)) {
      olderScala =
          files.anyMatch(file -> file.getFileName().toString().startsWith("spark-core_2.12"));
    }
    environment =
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            olderScala ? "2.12" : "2.13",
            "SPARK_LOCAL_IP",
            HOST,
            "SPARK_LOCAL_HOSTNAME",
            HOST);
  }

  void start() throws IOException, InterruptedException {
    Launched master = daemon("master.Master", "--port", 0);
    assertThat(master.runsUntil(() -> master.output().contains("ALIVE")))
        .as(master::output)
        .isTrue();
    url =
        Pattern.compile("spark://[0-9.]+:\\d+")
            .matcher(master.output())
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    for (int i = 0; i < 2; i++) {
      daemon(
          "worker.Worker",
          "--cores",
          1,
          "--memory",
          "2g",
          "--work-dir",
          home.resolve("work-" + i),
          url);
    }
    assertThat(
            master.runsUntil(
                () ->
                    Pattern.compile("Registering worker").matcher(master.output()).results().count()
                        == 2))
        .isTrue();
  }

  private Launched daemon(String name, Object... arguments) throws IOException {
    List<Object> command =
        spark(
            "-Xmx256m",
            QUICK_START,
            "-Dspark.master.rest.enabled=false",
            "org.apache.spark.deploy." + name,
            "--host",
            HOST,
            "--webui-port",
            0);
    command.addAll(List.of(arguments));
    daemons.add(Launched.start(home, environment, command));
    return daemons.get(daemons.size() - 1);
  }

  private List<Object> spark(Object... arguments) {
    return Launched.java(home.resolve("jars") + "/*", arguments);
  }

  /** The real SparkSubmit. */
  List<Object> submitCommand(List<String> sparkOptions, Object... arguments) {
    List<Object> command =
        spark(
            "-Xmx1g",
            QUICK_START,
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            url,
            "--executor-memory",
            "700m");
    Stream.of(
            "spark.driver.host=" + HOST,
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false")
        .forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.addAll(sparkOptions);
    command.addAll(List.of("--class", Main.class.getName(), JAR));
    command.addAll(List.of(arguments));
    return command;
  }

  Launched launch(List<?> command) throws IOException {
    return Launched.start(home, environment, command);
  }

  Launched submit(Object... arguments) throws IOException {
    return launch(submitCommand(List.of(), arguments));
  }

  /** What drivers inside the cluster have written to standard error. */
  String driverLogs() {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .filter(file -> file.toString().matches(".*driver-[^/]*/stderr"))
          .map(file -> new Launched(null, file).output())
          .collect(Collectors.joining());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The processes that the Workers have started. */
  List<ProcessHandle> executors() {
    return daemons.stream().flatMap(daemon -> daemon.process().children()).toList();
  }

  @Override
  public void close() {
    daemons.forEach(Launched::close);
  }
}
