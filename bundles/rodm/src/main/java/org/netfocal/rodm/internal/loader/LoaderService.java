package org.netfocal.rodm.internal.loader;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.loader.LoadOptions.Operation;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.rodm.loader.UnloadReport;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.loader.LoadRun;
import org.netfocal.formats.loader.LoadTarget;
import org.netfocal.formats.loader.NameRules;
import org.netfocal.rodm.internal.unload.Unload;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The load and unload functions, built on RODM's public API alone. */
public final class LoaderService implements RodmLoader {
  /** Each holds a batch and a listing in memory. */
  static final int MOST_JOBS = 16;

  private static final Logger LOG = LoggerFactory.getLogger(LoaderService.class);
  private static final long STATEMENTS_PER_LOG_LINE = 500_000;

  private final Rodm rodm;
  private final Supplier<Authority> authority;
  private final NameRules names;
  private final Semaphore jobs = new Semaphore(MOST_JOBS);
  private final Set<AtomicReference<LoadProgress>> running = ConcurrentHashMap.newKeySet();

  public LoaderService(Rodm rodm, Supplier<Authority> authority, boolean characterValidation) {
    this.rodm = rodm;
    this.authority = authority;
    this.names = characterValidation ? NameRules.STRICT : NameRules.RELAXED;
  }

  @Override
  public LoadResult load(Caller caller, LoadRequest request) {
    Operation operation = request.options().operation();
    if (operation == Operation.LOAD && !caller.isComponent()) {
      authority.get().require(caller, AuthorityLevel.ACT.role(), "load RODM");
    }
    if (operation != Operation.PARSE) {
      // Fails now, rather than in the listing, if RODM is not ready.
      rodm.read(caller, RodmView::epoch);
    }
    String files = request.files().stream().map(LoadSource::name).collect(Collectors.joining(", "));
    LoadResult result = asJob(caller, () -> tracked(request, files, target(caller, request)));
    if (operation == Operation.LOAD && !caller.isComponent()) {
      authority
          .get()
          .audit(
              caller,
              "loaded %s into RODM: %d statements, %d failed, return code %d"
                  .formatted(files, result.statements(), result.errors(), result.returnCode()));
    }
    return result;
  }

  @Override
  public List<LoadProgress> running(Caller caller) {
    authority.get().require(caller, AuthorityLevel.QUERY.role(), "list RODM loads");
    return running.stream().map(progress -> requireNonNull(progress.get())).toList();
  }

  @Override
  public UnloadReport unload(Caller caller, UnloadRequest request, Consumer<String> lines) {
    return asJob(caller, () -> Unload.run(rodm, caller, request, lines));
  }

  @Override
  public void checkUnload(Caller caller, UnloadRequest request) {
    asJob(
        caller,
        () -> {
          Unload.check(rodm, caller, request);
          return true;
        });
  }

  private <T> T asJob(Caller caller, Supplier<T> job) {
    if (caller.isComponent()) {
      return job.get();
    }
    if (!jobs.tryAcquire()) {
      throw new UnavailableException(
          "the limit of " + MOST_JOBS + " loads and unloads at once is reached; try again later");
    }
    try {
      return job.get();
    } finally {
      jobs.release();
    }
  }

  private LoadResult tracked(LoadRequest request, String files, LoadTarget target) {
    AtomicReference<LoadProgress> latest = new AtomicReference<>(new LoadProgress(files, 0, 0, 0));
    Consumer<LoadProgress> track =
        progress -> {
          long before = requireNonNull(latest.getAndSet(progress)).statements();
          if (before / STATEMENTS_PER_LOG_LINE != progress.statements() / STATEMENTS_PER_LOG_LINE) {
            LOG.info(
                "{} of {}", request.options().operation(), Display.printable(progress.toString()));
          }
        };
    running.add(latest);
    try {
      return LoadRun.run(request.withProgress(track.andThen(request.progress())), names, target);
    } finally {
      running.remove(latest);
    }
  }

  private LoadTarget target(Caller caller, LoadRequest request) {
    return switch (request.options().operation()) {
      case PARSE -> LoadTarget.NONE;
      case VERIFY ->
          (fromUnload, batch) ->
              rodm.read(
                  caller,
                  view -> {
                    batch.accept(new Verifier(view)::verify);
                    return true;
                  });
      case LOAD ->
          (fromUnload, batch) ->
              rodm.writeUnaudited(
                  caller,
                  tx -> {
                    batch.accept(
                        new Applier(tx, request.merge() || fromUnload, !fromUnload)::apply);
                    return true;
                  });
    };
  }
}
