package org.cairnsearch.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the named benchmarks, each in a fresh JVM, and prints their figures as Markdown. */
public final class Benchmarks {
  private static final String USAGE =
      """
      Usage: benchmarks/run [--quick] [--cpu] [--list] [NAME...]
        --quick  a short form, to see that it works
        --cpu    time by the thread's CPU clock, for a busy machine
        --list   print the names
      With no name, all run but the long ones.""";

  /** Tells the fresh JVM to run the benchmark itself; also of use under a profiler. */
  private static final String HERE = "--here";

  private Benchmarks() {}

  /** Exits with 1 if a benchmark failed, and 2 for bad usage. A missed target is only printed. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    List<String> flags = Stream.of(args).filter(arg -> arg.startsWith("-")).toList();
    List<String> names = Stream.of(args).filter(arg -> !arg.startsWith("-")).toList();
    if (!List.of("--quick", "--cpu", "--list", HERE).containsAll(flags)) {
      System.err.println(USAGE);
      System.exit(flags.contains("--help") ? 0 : 2);
    } else if (flags.contains("--list")) {
      Catalog.all().forEach(e -> System.out.println(e.name() + (e.byDefault() ? "" : " (long)")));
      return;
    }
    List<Catalog.Entry> chosen =
        names.isEmpty()
            ? Catalog.all().stream().filter(Catalog.Entry::byDefault).toList()
            : names.stream().map(Benchmarks::find).toList();
    if (flags.contains(HERE)) {
      var bench = new Bench(flags.contains("--quick"), flags.contains("--cpu"));
      for (Catalog.Entry entry : chosen) {
        entry.type().getConstructor().newInstance().run(bench);
      }
      System.exit(0); // A peer may have left threads behind.
    }
    System.out.println(machine() + (flags.isEmpty() ? "" : "; " + String.join(" ", flags)));
    boolean failed = false;
    for (Catalog.Entry entry : chosen) {
      System.out.printf("%n### %s%n%n", entry.name());
      System.out.printf("| work | figure | target | |%n|---|---|---|---|%n");
      if (fork(entry, flags) != 0) {
        System.out.println("| " + entry.name() + " | | | **failed** |");
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  private static Catalog.Entry find(String name) {
    List<String> names = Catalog.all().stream().map(Catalog.Entry::name).toList();
    if (!names.contains(name)) {
      System.err.println(name + " is not one of the benchmarks " + String.join(", ", names));
      System.exit(2);
    }
    return Catalog.all().get(names.indexOf(name));
  }

  private static int fork(Catalog.Entry entry, List<String> flags)
      throws IOException, InterruptedException {
    List<String> jvmFlags = new ArrayList<>();
    boolean ownCollector = entry.jvmFlags().stream().anyMatch(Benchmarks::isCollector);
    for (String inherited : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!(ownCollector && isCollector(inherited))) {
        jvmFlags.add(inherited);
      }
    }
    jvmFlags.addAll(entry.jvmFlags());
    List<String> command = Bench.javaCommand(jvmFlags, Benchmarks.class, HERE, entry.name());
    command.addAll(flags);
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    return child.waitFor();
  }

  private static boolean isCollector(String flag) {
    return flag.matches("-XX:\\+Use\\w+GC");
  }

  private static String machine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String processor =
        (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return String.format(
        "%s, %d cores, %.0f GiB, %s, %s %s",
        processor,
        system.getAvailableProcessors(),
        system.getTotalMemorySize() / (double) (1 << 30),
        system.getName(),
        System.getProperty("java.vm.name"),
        Runtime.version());
  }
}
