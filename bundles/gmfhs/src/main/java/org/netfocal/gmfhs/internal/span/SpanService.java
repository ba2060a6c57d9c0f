package org.netfocal.gmfhs.internal.span;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.SpanProfile.Control;
import org.netfocal.api.view.SpanProfile.Grant;
import org.netfocal.api.view.Spans;
import org.netfocal.gmfhs.internal.span.SpanRecords.Stored;

/** Keeps span of control. It reads the store when first asked, and allows nothing until it has. */
public final class SpanService implements Spans, SpanControl {
  static final int MAX_PROFILES = 10_000;

  /** NetView's defaults: every view is shown, but nothing can be marked or suspended. */
  private static final SpanProfile NO_PROFILE =
      new SpanProfile("anyone", Control.SPECIFIC, "N", List.of());

  private final Supplier<Store> store;
  private final Supplier<Authority> authority;
  private volatile @Nullable Stored cached;

  public SpanService(Supplier<Store> store, Supplier<Authority> authority) {
    this.store = store;
    this.authority = authority;
  }

  @Override
  public Clearance clearance(Caller caller) {
    if (caller.isComponent()) {
      return Clearance.UNRESTRICTED;
    }
    Stored now = stored();
    SpanProfile profile = now.profiles().get(key(caller.name()));
    if (!now.enabled() || (profile == null && caller.role() == Role.ADMIN)) {
      return Clearance.UNRESTRICTED;
    }
    return new Clearance(now.table(), profile == null ? NO_PROFILE : profile);
  }

  @Override
  public State state(Caller caller) {
    authority.get().require(caller, Role.VIEWER, "list spans of control");
    Stored now = stored();
    if (caller.role() == Role.ADMIN) {
      return new State(now.enabled(), now.table().spans(), List.copyOf(now.profiles().values()));
    }
    List<SpanProfile> own = Stream.ofNullable(now.profiles().get(key(caller.name()))).toList();
    Set<String> granted =
        own.stream()
            .flatMap(profile -> profile.spans().stream())
            .map(Grant::span)
            .collect(Collectors.toSet());
    List<Span> spans =
        now.table().spans().stream().filter(span -> granted.contains(span.name())).toList();
    return new State(now.enabled(), spans, own);
  }

  @Override
  public synchronized void setEnabled(Caller caller, boolean enabled) {
    requireAdmin(caller);
    Stored now = stored();
    commit(SpanRecords.enabled(enabled), new Stored(enabled, now.table(), now.profiles()));
    authority.get().audit(caller, "turned span of control " + (enabled ? "on" : "off"));
  }

  @Override
  public List<Span> loadTable(Caller caller, String name, InputStream file, boolean checkOnly)
      throws IOException {
    requireAdmin(caller);
    SpanTable table = SpanTableParser.parse(name, file);
    List<Span> spans = table.spans();
    if (!checkOnly) {
      replaceTable(table);
      authority.get().audit(caller, "loaded a span table of " + spans.size() + " spans");
    }
    return spans;
  }

  private synchronized void replaceTable(SpanTable table) {
    Stored now = stored();
    commit(SpanRecords.of(table), new Stored(now.enabled(), table, now.profiles()));
  }

  @Override
  public synchronized void setProfile(Caller caller, SpanProfile profile) {
    requireAdmin(caller);
    Map<String, SpanProfile> profiles = stored().profiles();
    if (profiles.size() >= MAX_PROFILES && !profiles.containsKey(profile.user())) {
      throw new LimitExceededException("at most " + MAX_PROFILES + " users can have a profile");
    }
    changeProfiles(SpanRecords.of(profile), all -> all.put(profile.user(), profile));
    String change =
        "gave %s CTL=%s, NGMFVSPN=%s and the spans %s"
            .formatted(profile.user(), profile.control(), profile.ngmfvspn(), profile.spans());
    authority.get().audit(caller, change);
  }

  @Override
  public synchronized void removeProfile(Caller caller, String user) {
    requireAdmin(caller);
    SpanProfile profile = profileOf(user);
    changeProfiles(SpanRecords.without(profile), all -> all.remove(profile.user()));
    authority.get().audit(caller, "removed the span profile of " + profile.user());
  }

  @Override
  public synchronized void setStarted(Caller caller, String user, String span, boolean started) {
    boolean own = user.equalsIgnoreCase(caller.name());
    String action = "start or stop " + (own ? "a span" : "another user's span");
    authority.get().require(caller, own ? Role.OPERATOR : Role.ADMIN, action);
    SpanProfile before = profileOf(user);
    String name = SpanProfile.spanName(span);
    if (before.spans().stream().noneMatch(grant -> grant.span().equals(name))) {
      throw new InvalidInputException(before.user() + " does not have the span " + name);
    }
    List<Grant> grants =
        before.spans().stream()
            .map(old -> old.span().equals(name) ? new Grant(name, old.access(), started) : old)
            .toList();
    SpanProfile after = new SpanProfile(user, before.control(), before.ngmfvspn(), grants);
    changeProfiles(SpanRecords.of(after), all -> all.put(after.user(), after));
    String verb = started ? "started" : "stopped";
    authority.get().audit(caller, verb + " span " + name + " for " + after.user());
  }

  private SpanProfile profileOf(String user) {
    SpanProfile profile = stored().profiles().get(key(user));
    if (profile == null) {
      throw new InvalidInputException(user + " has no span profile");
    }
    return profile;
  }

  private void changeProfiles(Batch batch, Consumer<Map<String, SpanProfile>> change) {
    Stored now = stored();
    Map<String, SpanProfile> profiles = new TreeMap<>(now.profiles());
    change.accept(profiles);
    commit(batch, new Stored(now.enabled(), now.table(), profiles));
  }

  private void commit(Batch batch, Stored after) {
    store.get().write(batch);
    cached = after;
  }

  private Stored stored() {
    Stored now = cached;
    return now != null ? now : readOnce();
  }

  private synchronized Stored readOnce() {
    Stored now = cached;
    if (now == null) {
      now = SpanRecords.read(store.get());
      cached = now;
    }
    return now;
  }

  private void requireAdmin(Caller caller) {
    authority.get().require(caller, Role.ADMIN, "manage span of control");
  }

  private static String key(String user) {
    return user.toLowerCase(Locale.ROOT);
  }
}
