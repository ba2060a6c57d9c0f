package org.netfocal.shell.internal.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import org.apache.karaf.shell.api.console.SignalListener;
import org.apache.karaf.shell.support.terminal.SignalSupport;
import org.apache.sshd.server.Environment;
import org.jline.terminal.Size;
import org.jline.terminal.impl.ExternalTerminal;

/** The client's terminal, in the two forms that Karaf's console wants in one object. */
public final class SshTerminal extends ExternalTerminal
    implements org.apache.karaf.shell.api.console.Terminal {
  private static final int LARGEST_SIDE = 1000;

  private final SignalSupport listeners = new SignalSupport();

  SshTerminal(Environment client, InputStream in, OutputStream out) throws IOException {
    super("netfocal", type(client), in, out, UTF_8);
    resize(client);
    client.addSignalListener(
        (channel, signal) -> {
          resize(client);
          raise(Signal.WINCH);
          listeners.signal(org.apache.karaf.shell.api.console.Signal.WINCH);
        },
        org.apache.sshd.server.Signal.WINCH);
  }

  /** JLine hands a name that it does not know to the infocmp program, so only these get through. */
  private static String type(Environment client) {
    String asked = client.getEnv().getOrDefault(Environment.ENV_TERM, "");
    if (asked.isEmpty() || asked.equals(TYPE_DUMB)) {
      return TYPE_DUMB;
    }
    String family = asked.startsWith("screen") || asked.startsWith("tmux") ? "screen" : "xterm";
    return asked.endsWith("256color") ? family + "-256color" : family;
  }

  private void resize(Environment client) {
    setSize(
        new Size(
            side(client, Environment.ENV_COLUMNS, 80), side(client, Environment.ENV_LINES, 24)));
  }

  private static int side(Environment client, String name, int fallback) {
    String value = client.getEnv().getOrDefault(name, "");
    return value.matches("[1-9][0-9]{0,8}")
        ? Math.min(Integer.parseInt(value), LARGEST_SIDE)
        : fallback;
  }

  @Override
  public int getWidth() {
    return getSize().getColumns();
  }

  @Override
  public int getHeight() {
    return getSize().getRows();
  }

  @Override
  public boolean isAnsiSupported() {
    return !getType().equals(TYPE_DUMB);
  }

  @Override
  public boolean isEchoEnabled() {
    return echo();
  }

  @Override
  public void setEchoEnabled(boolean enabled) {
    echo(enabled);
  }

  @Override
  public void addSignalListener(
      SignalListener listener, org.apache.karaf.shell.api.console.Signal... signals) {
    listeners.addSignalListener(listener, signals);
  }

  @Override
  public void addSignalListener(
      SignalListener listener, EnumSet<org.apache.karaf.shell.api.console.Signal> signals) {
    listeners.addSignalListener(listener, signals);
  }

  @Override
  public void addSignalListener(SignalListener listener) {
    listeners.addSignalListener(listener);
  }

  @Override
  public void removeSignalListener(SignalListener listener) {
    listeners.removeSignalListener(listener);
  }
}
