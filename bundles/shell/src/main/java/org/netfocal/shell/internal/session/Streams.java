package org.netfocal.shell.internal.session;

import java.io.InputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.shell.internal.ssh.SshTerminal;

/**
 * Where a session reads and writes.
 *
 * @param terminal null unless the client asked for one
 */
public record Streams(
    InputStream in, PrintStream out, PrintStream err, @Nullable SshTerminal terminal) {}
