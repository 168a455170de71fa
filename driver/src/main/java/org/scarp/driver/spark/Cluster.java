package org.scarp.driver.spark;

import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.work.Job;
import org.scarp.driver.work.Workforce;
import org.scarp.model.key.BadInputException;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Mixture;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Work;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/** A Spark context: embedded, the one that spark-submit has set up, or a user's own. */
public final class Cluster implements Workforce {
  private static final String DESCRIPTION = "spark.job.description";
  private static final String LOOPBACK = "127.0.0.1";
  private static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d*)(,\\s*\\d+)?])?|local-cluster\\[.*]|spark://.+:\\d+|yarn|k8s://.+");

  private final JavaSparkContext context;
  private final Consumer<Cluster> release;
  private final Queue<Broadcast<Parcel>> jobs = new ConcurrentLinkedQueue<>();

  private Cluster(JavaSparkContext context, Consumer<Cluster> release) {
    this.context = context;
    this.release = release;
  }

  /**
   * Checks the master at once, and starts its context when that is asked for.
   *
   * @param master null for that of spark-submit, or else embedded Spark on all cores
   */
  public static Function<String, Workforce> at(@Nullable String master) {
    if (master != null && !MASTER.matcher(master).matches()) {
      throw new BadInputException(
          "--master " + master + ": expected local[N], spark://HOST:PORT, yarn or k8s://URL");
    }
    return name ->
        new Cluster(
            new JavaSparkContext(configuration(name, master)), cluster -> cluster.context.close());
  }

  /** A user's context, which is left running and as it was set up. */
  public static Workforce borrowed(SparkContext context) {
    return new Cluster(JavaSparkContext.fromSparkContext(context), Cluster::dismiss);
  }

  static SparkConf configuration(String name, @Nullable String stated) {
    SparkConf conf =
        new SparkConf().setAppName("Scarp: " + name.replaceAll("[^\\p{L}\\p{N} .,()-]", " "));
    conf.setMaster(stated != null ? stated : conf.get("spark.master", "local[*]"));
    String master = conf.get("spark.master");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
      // The UI takes its address from the environment, and would listen on every interface.
      conf.setIfMissing("spark.ui.enabled", "false");
    }
    if (!master.matches("local(\\[.*)?") && !conf.contains("spark.submit.deployMode")) {
      conf.setIfMissing("spark.jars", ownJar());
    }
    // In case the site's defaults choose Kryo, and require registration.
    String known = conf.get("spark.kryo.classesToRegister", "");
    return conf.set(
            "spark.kryo.classesToRegister",
            (known.isEmpty() ? "" : known + ",")
                + Parcel.class.getName()
                + ","
                + Parcel[].class.getName())
        .set(
            "spark.executor.extraJavaOptions",
            conf.get("spark.executor.extraJavaOptions", "") + " " + VECTOR_MODULE)
        .set("spark.ui.showConsoleProgress", "false")
        .setIfMissing("spark.kryoserializer.buffer.max", "1g")
        .setIfMissing("spark.driver.maxResultSize", "0")
        // Results are a few megabytes; a larger one would take a detour through the block manager.
        .setIfMissing("spark.task.maxDirectResultSize", "64m")
        // Fields and factors are noise to a compressor.
        .setIfMissing("spark.broadcast.compress", "false")
        .setIfMissing("spark.ui.retainedJobs", "200")
        .setIfMissing("spark.ui.retainedStages", "200");
  }

  private static String ownJar() {
    try {
      return Cluster.class.getProtectionDomain().getCodeSource().getLocation().toURI().toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where Scarp's jar is", e);
    }
  }

  @Override
  public int cores() {
    return context.defaultParallelism();
  }

  @Override
  public Crew start(Job job) {
    Broadcast<Parcel> broadcast = context.broadcast(new Parcel(job));
    jobs.add(broadcast);
    return (work, slices) -> run(broadcast, work, slices);
  }

  private List<Job.Done> run(Broadcast<Parcel> job, Work work, int sliceCount) {
    Stage stage = work.stage();
    String before = context.getLocalProperty(DESCRIPTION);
    context.setLocalProperty(
        DESCRIPTION,
        "repeat " + stage.repeat() + ", " + stage.phase().key() + " level " + stage.level());
    try {
      List<Work> slices = work.split(sliceCount);
      return work instanceof Draws draws && draws.proposal() instanceof Mixture
          ? runShared(job, work, slices.size())
          : runEach(slices, new Task.Sent(job));
    } finally {
      context.setLocalProperty(DESCRIPTION, before);
    }
  }

  private List<Job.Done> runEach(List<?> items, Task task) {
    List<Parcel> parcels = items.stream().map(Parcel::new).toList();
    ClassTag<Parcel> tag = ClassTag$.MODULE$.apply(Parcel.class);
    Parcel[] results =
        (Parcel[])
            context.sc().runJob(context.parallelize(parcels, parcels.size()).rdd(), task, tag);
    return Arrays.stream(results).map(result -> result.open(Job.Done.class)).toList();
  }

  /** A mixture is megabytes, and every slice needs all of it, so it goes once to each executor. */
  private List<Job.Done> runShared(Broadcast<Parcel> job, Work work, int slices) {
    Broadcast<Parcel> whole = context.broadcast(new Parcel(work));
    try {
      return runEach(
          IntStream.range(0, slices).boxed().toList(), new Task.Shared(job, whole, slices));
    } finally {
      whole.destroy();
    }
  }

  @Override
  public void dismiss() {
    for (Broadcast<Parcel> job = jobs.poll(); job != null; job = jobs.poll()) {
      job.destroy();
    }
  }

  @Override
  public void close() {
    release.accept(this);
  }
}
