package org.netfocal.api.appliance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;

/**
 * A folder of the data directory whose files commands may read. A listing quotes what it reads, and
 * the data directory holds keys, so only an administrator reads outside it.
 */
public record ServerFolder(
    String name, Supplier<Path> dataDirectory, Supplier<Authority> authority) {

  public static ServerFolder of(
      String name, Supplier<Installation> installation, Supplier<Authority> authority) {
    return new ServerFolder(name, () -> installation.get().dataDirectory(), authority);
  }

  /** The folder, which is created if need be. */
  public Path path() throws IOException {
    return Files.createDirectories(dataDirectory.get().resolve(name)).toRealPath();
  }

  /** A plain file that the caller, at least an operator, may read. */
  public Path readable(Caller caller, String fileName) {
    authority.get().require(caller, Role.OPERATOR, "read files of the appliance's host");
    try {
      Path folder = path();
      Path file = folder.resolve(fileName).normalize();
      if (!file.startsWith(folder)
          || (Files.exists(file) && !file.toRealPath().startsWith(folder))) {
        authority.get().require(caller, Role.ADMIN, "read files outside " + folder);
      }
      if (!Files.isRegularFile(file)) {
        throw new InvalidInputException(file + " does not exist, or is not a plain file");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException(fileName + " cannot be read: " + e.getMessage());
    }
  }
}
