package org.netfocal.api.view;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** Manages span of control. All but {@link #state} and {@link #setStarted} need the admin role. */
@ProviderType
public interface Spans {
  /** A span of the table, with its identifiers as the table writes them. */
  record Span(String name, List<String> resources, List<String> views) {
    public Span {
      resources = List.copyOf(resources);
      views = List.copyOf(views);
    }
  }

  /** Whether span of control applies, the span table, and the users' profiles. */
  record State(boolean enabled, List<Span> spans, List<SpanProfile> profiles) {
    public State {
      spans = List.copyOf(spans);
      profiles = List.copyOf(profiles);
    }
  }

  /** For anyone but an admin, only the caller's own profile and spans. */
  State state(Caller caller);

  /** It is off until this turns it on. */
  void setEnabled(Caller caller, boolean enabled);

  /**
   * Replaces the span table with a file of SPANDEF statements, and returns its spans.
   *
   * @param name what errors call the file
   * @param checkOnly true to keep the present table
   * @throws InvalidInputException with the line and column; the present table stays
   */
  List<Span> loadTable(Caller caller, String name, InputStream file, boolean checkOnly)
      throws IOException;

  /** Adds a user's profile, or replaces it. */
  void setProfile(Caller caller, SpanProfile profile);

  void removeProfile(Caller caller, String user);

  /** Starts or stops a span that the user has. An operator may do so for their own. */
  void setStarted(Caller caller, String user, String span, boolean started);
}
