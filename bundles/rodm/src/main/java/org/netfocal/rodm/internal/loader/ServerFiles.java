package org.netfocal.rodm.internal.loader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.appliance.ServerFolder;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.loader.LineSink;

/** The files that RODMLOAD and RODMUNLD may touch. No one writes outside their folder. */
public final class ServerFiles {
  private static final String FOLDER = "rodm";

  /** What to do with a file that exists. */
  enum WriteMode {
    NEW,
    OVERWRITE,
    APPEND
  }

  private final ServerFolder home;
  private final Supplier<Authority> authority;

  ServerFiles(Supplier<Path> dataDirectory, Supplier<Authority> authority) {
    this.home = new ServerFolder(FOLDER, dataDirectory, authority);
    this.authority = authority;
  }

  public static ServerFiles of(Supplier<Installation> installation, Supplier<Authority> authority) {
    return new ServerFiles(() -> installation.get().dataDirectory(), authority);
  }

  LoadSource source(Caller caller, String name) {
    return LoadSource.of(name, home.readable(caller, name));
  }

  /** Writes the lines that {@code producer} gives. The file changes only if all went well. */
  <T> T write(Caller caller, String name, WriteMode mode, Function<Consumer<String>, T> producer) {
    authority.get().require(caller, Role.ADMIN, "write files on the appliance's host");
    try {
      Path folder = home.path();
      Path file = folder.resolve(name).normalize();
      if (!folder.equals(file.getParent())) {
        throw new InvalidInputException(name + " is not a plain name; unloads go into " + folder);
      }
      if (mode == WriteMode.NEW && Files.exists(file)) {
        throw new InvalidInputException(file + " exists; give WRITEMODE=OVERWRITE or APPEND");
      }
      T result = replace(file, mode == WriteMode.APPEND && Files.exists(file), producer);
      authority.get().audit(caller, "unloaded RODM into " + file);
      return result;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new UnavailableException(name + " cannot be written: " + e.getMessage(), e);
    }
  }

  private static <T> T replace(Path file, boolean append, Function<Consumer<String>, T> producer)
      throws IOException {
    Path draft = Files.createTempFile(requireNonNull(file.getParent()), ".unload", ".tmp");
    try {
      T result;
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        OutputStream bytes = Channels.newOutputStream(channel);
        if (append) {
          Files.copy(file, bytes);
        }
        LineSink lines = new LineSink(bytes);
        result = producer.apply(lines);
        lines.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return result;
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
