package org.netfocal.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.cli.launch.Background;
import org.netfocal.cli.launch.DataDirectory;
import org.netfocal.cli.launch.Environment;
import org.netfocal.cli.launch.Foreground;
import org.netfocal.cli.rodm.RodmCheck;
import org.netfocal.cli.shell.ShellClient;

/** The commands of {@code bin/netfocal}. */
public final class Main {
  private static final int USAGE_ERROR = 2;
  private static final String USAGE =
      """
      Usage: netfocal COMMAND

        run                 run in the foreground; SIGTERM or Ctrl-C stops it
        demo                the same with simulated devices, on data of its own
        start, stop         run in the background, and end that
        status              exit 0 when it is running, 3 when it is not
        shell [COMMAND]     the Karaf shell, as admin
        rodm check FILE...  check RODM loader files, with no server
        version

      NETFOCAL_DATA            the directory of all state (var in the installation)
      NETFOCAL_BIND            the address of the listeners (127.0.0.1)
      NETFOCAL_PORT_OFFSET     added to every port (0)
      NETFOCAL_ADMIN_PASSWORD  read at first start (generated, and shown once)
      NETFOCAL_JAVA_OPTS       further JVM options, such as -Xmx4g
      """;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    int status;
    try {
      status = run(args.length == 0 ? "" : args[0], Stream.of(args).skip(1).toList());
    } catch (NetFocalException e) {
      status = fail(e.getMessage());
    } catch (AccessDeniedException e) {
      status =
          fail(e.getFile() + " is closed to this user; run as its owner, or set NETFOCAL_DATA");
    } catch (IOException e) {
      status =
          fail(e instanceof NoSuchFileException ? e.getMessage() + " is missing" : e.getMessage());
    }
    System.exit(status);
  }

  private static int run(String command, List<String> operands)
      throws IOException, InterruptedException {
    if (command.equals("run") && operands.equals(List.of(Background.DETACHED))) {
      return new Foreground(environment(false), false).run();
    }
    if (command.equals("rodm")) {
      return RodmCheck.run(operands, System.out, System.err);
    }
    if (command.equals("shell")) {
      DataDirectory data = environment(false).data();
      return ShellClient.run(data.path(), data.requireRunning().ssh(), operands);
    }
    return switch (operands.isEmpty() ? command : "") {
      case "run", "demo" -> new Foreground(environment(command.equals("demo")), true).run();
      case "start" -> new Background(environment(false)).start();
      case "stop" -> new Background(environment(false)).stop();
      case "status" -> new Background(environment(false)).status();
      case "version", "--version" -> print("NetFocal " + Environment.version() + "\n");
      case "help", "--help", "-h" -> print(USAGE);
      default -> {
        System.err.print(USAGE);
        yield USAGE_ERROR;
      }
    };
  }

  private static Environment environment(boolean demo) {
    return Environment.of(Path.of(System.getProperty("netfocal.home")), System.getenv(), demo);
  }

  private static int print(String text) {
    System.out.print(text);
    return 0;
  }

  private static int fail(@Nullable String reason) {
    System.err.println("netfocal: " + reason);
    return 1;
  }
}
