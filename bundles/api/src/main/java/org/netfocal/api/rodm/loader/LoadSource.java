package org.netfocal.api.rodm.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One file of a load, in any encoding that NetFocal reads. It is opened when its turn comes, and
 * closed after it.
 *
 * @param name what the listing calls it
 */
public record LoadSource(String name, Opener opener) {
  /** Gives the file's bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static LoadSource of(String name, Path file) {
    return new LoadSource(name, () -> Files.newInputStream(file));
  }

  public static LoadSource of(String name, String text) {
    return new LoadSource(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
