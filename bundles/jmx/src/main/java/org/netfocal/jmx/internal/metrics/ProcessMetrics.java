package org.netfocal.jmx.internal.metrics;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;

/** The figures of the JVM and its process, under the names that Prometheus's clients give them. */
final class ProcessMetrics {
  private static final Map<String, String> NO_LABELS = Map.of();
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+) kB");

  private ProcessMetrics() {}

  static void addTo(Exposition out) {
    memory(out, "heap", ManagementFactory.getMemoryMXBean().getHeapMemoryUsage());
    memory(out, "nonheap", ManagementFactory.getMemoryMXBean().getNonHeapMemoryUsage());
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      Map<String, String> gc = Map.of("gc", collector.getName());
      out.counter("jvm_gc_collections", "Garbage collections", gc, collector.getCollectionCount());
      out.counter("jvm_gc_seconds", "Time in collections", gc, collector.getCollectionTime() / 1e3);
    }
    int threads = ManagementFactory.getThreadMXBean().getThreadCount();
    out.gauge("jvm_threads_current", "Live threads", NO_LABELS, threads);
    int classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
    out.gauge("jvm_classes_currently_loaded", "Loaded classes", NO_LABELS, classes);
    double started = ManagementFactory.getRuntimeMXBean().getStartTime() / 1e3;
    out.gauge(
        "process_start_time_seconds", "Start of the process, in Unix time", NO_LABELS, started);
    system("ProcessCpuTime")
        .ifPresent(nanos -> out.counter("process_cpu_seconds", "CPU time", NO_LABELS, nanos / 1e9));
    system("OpenFileDescriptorCount")
        .ifPresent(
            open -> out.gauge("process_open_fds", "Open files and sockets", NO_LABELS, open));
    system("MaxFileDescriptorCount")
        .ifPresent(max -> out.gauge("process_max_fds", "Limit of open files", NO_LABELS, max));
    residentBytes()
        .ifPresent(
            bytes ->
                out.gauge("process_resident_memory_bytes", "Resident memory", NO_LABELS, bytes));
  }

  private static void memory(Exposition out, String area, MemoryUsage usage) {
    Map<String, String> labels = Map.of("area", area);
    out.gauge("jvm_memory_used_bytes", "Memory in use", labels, usage.getUsed());
    out.gauge("jvm_memory_committed_bytes", "Memory obtained", labels, usage.getCommitted());
    out.gauge("jvm_memory_max_bytes", "Limit of memory, or -1 for none", labels, usage.getMax());
  }

  /** Read by name, as only some JVMs and systems have these attributes. */
  private static Optional<Long> system(String attribute) {
    try {
      Object value =
          ManagementFactory.getPlatformMBeanServer()
              .getAttribute(
                  ManagementFactory.getOperatingSystemMXBean().getObjectName(), attribute);
      return value instanceof Long number && number >= 0 ? Optional.of(number) : Optional.empty();
    } catch (JMException absent) {
      return Optional.empty();
    }
  }

  private static Optional<Long> residentBytes() {
    try {
      Matcher resident = RESIDENT.matcher(Files.readString(Path.of("/proc/self/status")));
      return resident.find()
          ? Optional.of(Long.parseLong(resident.group(1)) * 1024)
          : Optional.empty();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
