package org.netfocal.formats.loader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.loader.LoadOptions.LoadType;
import org.netfocal.api.rodm.loader.LoadOptions.Severity;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.formats.text.TextReader;

/** One run of the load function, from its files to its listing and return code. */
public final class LoadRun {
  private static final int LONGEST_TABLE_LINE = 32_767;

  private final LoadRequest request;
  private final NameRules names;
  private final Listing listing;
  private final Batcher batcher;
  private final Repetition repetition = new Repetition();

  private LoadRun(LoadRequest request, NameRules names, LoadTarget target) {
    this.request = request;
    this.names = names;
    this.listing = new Listing(request.options());
    this.batcher =
        new Batcher(target, listing, request.options().severity() == Severity.ERROR, this::stored);
  }

  /** Runs to the end, or until the thread is interrupted. */
  public static LoadResult run(LoadRequest request, NameRules names, LoadTarget target) {
    LoadRun run = new LoadRun(request, names, target);
    return run.listing.end(run.returnCode());
  }

  private int returnCode() {
    try {
      LoadSource table = request.methodTable();
      if (table != null
          && request.options().loadType() == LoadType.STRUCTURE
          && !read(table, true)) {
        return Outcome.REFUSED;
      }
      for (LoadSource file : request.files()) {
        if (!read(file, false)) {
          return Outcome.REFUSED;
        }
      }
      return listing.errors() == 0 ? 0 : Outcome.WARNING;
    } catch (CancellationException e) {
      listing.stopped("NFC756E The load was cancelled after " + e.getMessage());
      return Outcome.REFUSED;
    } catch (UnavailableException e) {
      String from = batcher.firstUnstored().map(Place::toString).orElse("here");
      listing.stopped("NFC756E Nothing was done from " + from + " on: " + e.getMessage());
      return Outcome.SEVERE;
    }
  }

  /** Returns whether the load goes on. */
  private boolean read(LoadSource file, boolean methodTable) {
    String trouble = null;
    try (InputStream bytes = file.opener().open()) {
      if (methodTable) {
        methodTable(new TextReader(file.name(), bytes, LONGEST_TABLE_LINE));
      } else {
        Charset codePage = request.options().codePage500() ? Charset.forName("IBM500") : null;
        statements(file.name(), TextReader.characters(file.name(), bytes, codePage));
      }
    } catch (IOException e) {
      trouble = unreadable(file, e);
    } catch (UncheckedIOException e) {
      trouble = unreadable(file, requireNonNull(e.getCause()));
    } catch (InvalidInputException e) {
      trouble = e.getMessage();
    }
    batcher.flush();
    if (batcher.stopped()) {
      listing.stopped("NFC755E The load stops at this statement, as SEVERITY is ERROR");
    } else if (trouble != null) {
      listing.stopped("NFC754E " + trouble);
    }
    return trouble == null && !batcher.stopped();
  }

  private void statements(String name, Reader text) {
    Parser parser = new Parser(name, text, names, batcher, repetition);
    batcher.startFile(parser.isUnload());
    boolean more = true;
    while (more && !batcher.stopped()) {
      more = parser.next();
    }
  }

  /** Each line has a name in columns 1 to 8, and perhaps a comment after it. */
  private void methodTable(TextReader table) throws IOException {
    for (String line = table.readLine();
        line != null && !batcher.stopped();
        line = table.readLine()) {
      String head = line.substring(0, Math.min(line.length(), SequenceColumns.FIRST - 1));
      String name = head.strip().split("\\s", 2)[0];
      if (name.isEmpty()
          || name.startsWith("*")
          || name.startsWith("--")
          || head.indexOf(name) > 8) {
        continue;
      }
      Place place = new Place(table.name(), table.lineNumber(), head.indexOf(name) + 1L);
      String expected = names.expected(NameRules.Kind.METHOD, name);
      if (expected == null) {
        batcher.primitive(
            new Primitive(Verb.HAS_INSTANCE, Address.of(Address.METHODS, name, "")), place);
      } else {
        batcher.syntaxError(new Problem(place, "expected a method name" + expected));
      }
      batcher.endOfStatement(line);
    }
  }

  private void stored(Place place) {
    request
        .progress()
        .accept(
            new LoadProgress(place.file(), place.line(), listing.statements(), listing.errors()));
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(place.toString());
    }
  }

  private static String unreadable(LoadSource file, IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "there is no such file"
            : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
    return file.name() + " cannot be read: " + cause;
  }
}
