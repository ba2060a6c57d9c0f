package org.netfocal.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * How an outside program ended.
 *
 * @param output standard output and error together
 */
public record Program(int exitCode, String output) {
  /** Where a program is installed, if it is. */
  public static Optional<String> find(String name) {
    return Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
        .map(directory -> Path.of(directory, name))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst();
  }

  public static Program run(String... command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command));
  }

  /** Runs it to its end with nothing on standard input, but for three minutes at most. */
  public static Program run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path output = Files.createTempFile("program", ".out");
    try {
      Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new IOException(builder.command() + " did not end: " + Files.readString(output));
      }
      return new Program(process.exitValue(), new String(Files.readAllBytes(output), UTF_8));
    } finally {
      Files.delete(output);
    }
  }

  /** The output of a program that must have succeeded. */
  public String succeeded() throws IOException {
    if (exitCode != 0) {
      throw new IOException("exit code " + exitCode + ": " + output);
    }
    return output;
  }
}
