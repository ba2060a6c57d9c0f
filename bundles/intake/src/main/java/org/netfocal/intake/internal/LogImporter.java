package org.netfocal.intake.internal;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.intake.LogImport;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.message.Message;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.formats.log.LogReader;

/**
 * Imports a log in two passes over a private copy. A bad line therefore stops the import before any
 * of it is in the journal, and the mended file can be sent again without doubling anything.
 */
final class LogImporter implements LogImport {
  private static final String NAME = "the log";
  private static final long LARGEST_FILE = 4L << 30;
  private static final int MOST_IN_A_BATCH = 4096;
  private static final int MOST_CHARS_IN_A_BATCH = 1 << 20;

  private final Path scratch;
  private final Supplier<ZoneId> zone;
  private final Supplier<Journal> journal;
  private final Supplier<Authority> authority;
  private final AtomicLong imported = new AtomicLong();

  LogImporter(
      Path scratch,
      Supplier<ZoneId> zone,
      Supplier<Journal> journal,
      Supplier<Authority> authority) {
    this.scratch = scratch;
    this.zone = zone;
    this.journal = journal;
    this.authority = authority;
  }

  long imported() {
    return imported.get();
  }

  @Override
  public long importLog(Caller caller, InputStream file) throws IOException {
    Authority checks = authority.get();
    checks.require(caller, Role.OPERATOR, "import a log");
    Appender appender = new Appender();
    try (FileChannel copy = newCopy()) {
      fill(copy, file);
      read(copy, message -> {});
      read(copy, appender::add);
      appender.flush();
      return appender.count;
    } finally {
      if (appender.count > 0) {
        checks.audit(caller, "imported a log of " + appender.count + " messages");
      }
    }
  }

  private FileChannel newCopy() {
    try {
      Path path = scratch.resolve("import-" + UUID.randomUUID() + ".tmp");
      return FileChannel.open(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private void fill(FileChannel copy, InputStream file) throws IOException {
    byte[] chunk = new byte[64 * 1024];
    OutputStream out = Channels.newOutputStream(copy);
    for (int length = file.read(chunk); length >= 0; length = file.read(chunk)) {
      if (copy.position() + length > LARGEST_FILE) {
        throw new LimitExceededException("the log is larger than 4 GiB; import it in parts");
      }
      try {
        out.write(chunk, 0, length);
      } catch (IOException e) {
        throw noRoom(e);
      }
    }
  }

  private void read(FileChannel copy, Consumer<Message> messages) throws IOException {
    // The reader may close its stream at the end, and closing the copy would delete it.
    InputStream unclosable =
        new FilterInputStream(Channels.newInputStream(copy.position(0))) {
          @Override
          public void close() {}
        };
    LogReader.read(NAME, unclosable, zone.get(), messages);
  }

  private StoreFullException noRoom(IOException cause) {
    return new StoreFullException(
        "nothing was imported: cannot write in "
            + scratch
            + " ("
            + cause.getMessage()
            + "); make room and try again");
  }

  private final class Appender {
    private List<Message> batch = new ArrayList<>();
    private int chars;
    private long count;

    void add(Message message) {
      batch.add(message);
      chars += message.text().length();
      if (batch.size() == MOST_IN_A_BATCH || chars >= MOST_CHARS_IN_A_BATCH) {
        flush();
      }
    }

    void flush() {
      if (batch.isEmpty()) {
        return;
      }
      try {
        journal.get().append(Message.TOPIC, batch);
      } catch (StoreFullException e) {
        throw new StoreFullException(progress() + e.getMessage());
      } catch (UnavailableException e) {
        throw new UnavailableException(progress() + e.getMessage(), e);
      }
      count += batch.size();
      imported.addAndGet(batch.size());
      batch = new ArrayList<>();
      chars = 0;
    }

    private String progress() {
      return count == 0
          ? "nothing was imported: "
          : "only the first " + count + " messages were imported: ";
    }
  }
}
