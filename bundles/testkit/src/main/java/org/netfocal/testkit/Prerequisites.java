package org.netfocal.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.opentest4j.TestAbortedException;

/** What some tests need from outside the project. Without it they skip, and say why. */
public final class Prerequisites {
  private Prerequisites() {}

  /** A file of the third-party samples, which lie beside the checkout or nowhere. */
  public static Path sample(String name) {
    Path file = Path.of(System.getProperty("netfocal.samples", "samples"), name).normalize();
    if (!Files.exists(file)) {
      throw new TestAbortedException("the sample " + file + " is not there");
    }
    return file;
  }

  /** The path of a program. Where {@code CI=true}, its absence fails the test instead. */
  public static String program(String name, String debianPackage) {
    String missing = name + " is not installed; it is in Debian's package " + debianPackage;
    return Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":", -1))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Path::toString)
        .orElseThrow(
            () ->
                "true".equals(System.getenv("CI"))
                    ? new IllegalStateException(missing)
                    : new TestAbortedException(missing));
  }
}
