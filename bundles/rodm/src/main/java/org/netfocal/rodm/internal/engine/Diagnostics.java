package org.netfocal.rodm.internal.engine;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.log.ApiStatistics;
import org.netfocal.rodm.internal.log.LogRecord;

/** The log and the API statistics, behind the authority check. They work while RODM is stopped. */
public final class Diagnostics {
  private final Environment environment;
  private final Supplier<Authority> authority;

  Diagnostics(Environment environment, Supplier<Authority> authority) {
    this.environment = environment;
    this.authority = authority;
  }

  /** The newest log records that match, oldest first. */
  public Page<LogRecord> log(Caller caller, Predicate<LogRecord> filter, int limit) {
    actor(caller).require(AuthorityLevel.QUERY, "read the RODM log");
    return environment.log().newest(filter, Page.checkLimit(limit));
  }

  public ApiStatistics statistics(Caller caller) {
    actor(caller).require(AuthorityLevel.QUERY, "read RODM's statistics");
    return environment.statistics();
  }

  /** Keeps the report of the period in the log, and begins another. */
  public void clearStatistics(Caller caller, String report) {
    Actor actor = actor(caller);
    actor.require(AuthorityLevel.ACT, "clear RODM's statistics");
    write(LogRecord.Type.STATISTICS, actor, report);
    environment.statistics().clear();
    recordRequest(actor, "cleared RODM's statistics");
  }

  void recordRequest(Actor actor, String request) {
    write(LogRecord.Type.OPERATOR_REQUEST, actor, request);
    actor.audit(request);
  }

  private void write(LogRecord.Type type, Actor actor, String text) {
    environment
        .log()
        .add(new LogRecord(environment.clock().instant(), type, 0, actor.user(), "", text));
  }

  private Actor actor(Caller caller) {
    return new Actor(caller, caller.name(), authority);
  }
}
