package org.cairnsearch.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Two real executor JVMs on loopback. The build sets the environment that Spark needs. */
final class LocalCluster {
  private LocalCluster() {}

  static JavaSparkContext start() throws IOException, InterruptedException, TimeoutException {
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    SparkConf conf =
        new SparkConf()
            .setMaster("local-cluster[2,1,1024]")
            .setAppName("cairn")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.master.rest.enabled", "false")
            .set("spark.default.parallelism", "2")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    JavaSparkContext context = new JavaSparkContext(conf);
    awaitExecutors(context);
    return context;
  }

  static void awaitExecutors(JavaSparkContext context)
      throws InterruptedException, TimeoutException {
    // The driver is listed too.
    for (int waited = 0; context.sc().getExecutorMemoryStatus().size() < 3; waited++) {
      if (waited > 3000) {
        throw new TimeoutException("The two executors did not start");
      }
      Thread.sleep(100);
    }
  }
}
