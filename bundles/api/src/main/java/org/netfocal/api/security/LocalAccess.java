package org.netfocal.api.security;

import java.nio.file.Path;

/** What lets the owner of a data directory into the shell of its appliance, with no password. */
public record LocalAccess(Path dataDirectory) {
  /** The SSH user name to give with the secret. No user can have it. */
  public static final String USER = "(local)";

  /** The SSH environment variable that tells the shell where relative file names start. */
  public static final String DIRECTORY_VARIABLE = "NETFOCAL_DIRECTORY";

  /** Holds the secret, which is new each time the shell starts. */
  public Path secretFile() {
    return dataDirectory.resolve("keys/shell-secret");
  }

  /** Holds the public host key, as one line in OpenSSH's format. */
  public Path publicHostKeyFile() {
    return dataDirectory.resolve("keys/ssh-host-key.pub");
  }
}
