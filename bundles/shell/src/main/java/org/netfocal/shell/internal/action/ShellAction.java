package org.netfocal.shell.internal.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.service.command.Process;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.shell.internal.login.Subjects;

/**
 * A shell command that translates to a service call, as the logged-in user. Every role may run
 * these commands, so one must reach nothing except through a service or the methods here.
 */
public abstract class ShellAction implements Action {
  private static final int CHUNK = 32 * 1024;

  @Reference protected Services services;
  @Reference protected Session session;

  /** Does the work, and returns the exit code. */
  protected abstract int run() throws IOException, InterruptedException;

  @Override
  public final @Nullable Object execute() throws CommandException, InterruptedException {
    try {
      int code = run();
      // Karaf would send the code down a pipe as a line of output.
      return code == 0 || feedsPipe() ? null : code;
    } catch (NetFocalException e) {
      throw failure(e.getMessage());
    } catch (NoSuchFileException e) {
      throw failure(e.getFile() + ": there is no such file or directory");
    } catch (AccessDeniedException e) {
      throw failure(e.getFile() + ": the appliance has no permission to use it");
    } catch (IOException e) {
      throw failure("input or output failed: " + e.getMessage());
    }
  }

  protected final Caller caller() {
    return Subjects.currentCaller();
  }

  protected final <T> T service(Class<T> type, String component) {
    return services.get(type, component);
  }

  protected final void print(String line) {
    print(List.of(line));
  }

  /** Prints lines with their control characters spelt out. */
  protected final void print(List<String> lines) {
    StringBuilder chunk = new StringBuilder();
    for (String line : lines) {
      chunk.append(Display.printable(line)).append('\n');
      if (chunk.length() >= CHUNK) {
        write(chunk);
      }
    }
    write(chunk);
  }

  /** A file on the appliance's host. Only an admin may name one, as the keys are files too. */
  protected final Path file(String name) {
    service(Authority.class, "security")
        .require(
            caller(),
            Role.ADMIN,
            "use files of the appliance's host in place of standard input and output");
    return session.currentDir().resolve(name);
  }

  /** Opens a {@link #file}, or standard input if the name is null or a dash. */
  protected final InputStream open(@Nullable String name) throws IOException {
    if (name != null && !name.equals("-")) {
      return Files.newInputStream(file(name));
    }
    if (session.get(PasswordPrompt.TERMINAL) != null && Process.Utils.current().isTty(0)) {
      throw new InvalidInputException(
          "name a file, or send one to standard input, as in: ssh HOST COMMAND < FILE");
    }
    return new FilterInputStream(System.in) {
      @Override
      public void close() {
        // It belongs to the session.
      }
    };
  }

  private static boolean feedsPipe() {
    Process current = Process.Utils.current();
    return current != null
        && current.job().processes().indexOf(current) < current.job().processes().size() - 1;
  }

  private static void write(StringBuilder chunk) {
    byte[] bytes = chunk.toString().getBytes(UTF_8);
    System.out.write(bytes, 0, bytes.length);
    System.out.flush();
    chunk.setLength(0);
  }

  /** Karaf shows this kind of exception as its message alone, and logs no stack trace. */
  private static CommandException failure(String message) {
    String line = Display.printable(message);
    return new CommandException(line, line);
  }
}
