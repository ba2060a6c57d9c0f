package org.netfocal.itests;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.netfocal.harness.Program;

/** What the tests expect of text, and of the machine they run on. */
final class Expect {
  private Expect() {}

  static void assertContains(String actual, String... parts) {
    for (String part : parts) {
      assertTrue("'" + part + "' is not in: " + actual, actual.contains(part));
    }
  }

  /** The path of a program. Without it the test skips, or fails where {@code CI=true}. */
  static String program(String name) {
    Optional<String> path = Program.find(name);
    String missing = name + " is not installed; .ci/run names its package";
    assertFalse(missing, path.isEmpty() && "true".equals(System.getenv("CI")));
    assumeTrue(missing, path.isPresent());
    return path.get();
  }

  /** A file of the third-party samples, which lie beside the checkout or nowhere. */
  static Path sample(String name) {
    Path file = Path.of(System.getProperty("netfocal.checkout"), "../shared/samples", name);
    assumeTrue(file + " is not there", Files.exists(file));
    return file;
  }
}
