package org.netfocal.journal.internal.canzlog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.journal.internal.codec.EncodedFilter;
import org.netfocal.journal.internal.log.Chunk;
import org.netfocal.journal.internal.log.EmbeddedJournal;
import org.netfocal.journal.internal.log.TopicLog;

/** Canzlog is the journal's topic of messages, read in place. */
public final class JournalCanzlog implements Canzlog {
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private final TopicLog<Message> log;
  private final Supplier<Authority> authority;

  public JournalCanzlog(EmbeddedJournal journal, Supplier<Authority> authority) {
    this.log = journal.log(Message.TOPIC);
    this.authority = authority;
  }

  @Override
  public Page<Entry<Message>> browse(
      Caller caller, MessageFilter filter, long beforeId, int limit) {
    admit(caller, limit);
    if (filter.equals(MessageFilter.ALL)) {
      return log.before(beforeId, limit);
    }
    EncodedFilter encoded = new EncodedFilter(filter);
    long end = Math.max(1, Math.min(beforeId, log.extent().endId()));
    List<Entry<Message>> found = new ArrayList<>();
    long[] total = {0};
    log.backward(
        end - 1,
        chunk -> {
          int[] offsets = chunk.offsets();
          int[] matches = matches(chunk, offsets, encoded, 0, end);
          total[0] += matches.length;
          for (int i = matches.length - 1; i >= 0 && found.size() < limit; i--) {
            found.add(chunk.entry(matches[i], offsets, log.codec()));
          }
          return true;
        });
    return new Page<>(total[0], found);
  }

  @Override
  public Tail follow(Caller caller, MessageFilter filter, long afterId, int limit, Duration wait)
      throws InterruptedException {
    admit(caller, limit);
    EncodedFilter encoded = new EncodedFilter(filter);
    long deadline =
        System.nanoTime() + (wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT).toNanos();
    Tail tail = new Tail(List.of(), Math.max(0, Math.min(afterId, log.extent().lastId())));
    while (limit > 0) {
      tail = matchesAfter(tail.cursor(), encoded, limit);
      long left = deadline - System.nanoTime();
      if (!tail.entries().isEmpty() || left <= 0) {
        break;
      }
      log.awaitAfter(tail.cursor(), Duration.ofNanos(left));
    }
    return tail;
  }

  private Tail matchesAfter(long afterId, EncodedFilter filter, int limit) {
    long end = log.extent().endId();
    List<Entry<Message>> found = new ArrayList<>();
    log.forward(
        afterId + 1,
        chunk -> {
          int[] offsets = chunk.offsets();
          int[] matches = matches(chunk, offsets, filter, afterId + 1, end);
          for (int i = 0; i < matches.length && found.size() < limit; i++) {
            found.add(chunk.entry(matches[i], offsets, log.codec()));
          }
          return found.size() < limit && chunk.endId() < end;
        });
    return new Tail(List.copyOf(found), found.size() < limit ? end - 1 : found.get(limit - 1).id());
  }

  /** The places in the chunk of the matches whose ids are in the range. */
  private static int[] matches(
      Chunk chunk, int[] offsets, EncodedFilter filter, long fromId, long endId) {
    IntPredicate test = filter.over(chunk.bytes());
    int[] matches = new int[offsets.length];
    int count = 0;
    for (int i = 0; i < offsets.length; i++) {
      long id = chunk.firstId() + i;
      if (id >= fromId && id < endId && test.test(offsets[i])) {
        matches[count++] = i;
      }
    }
    return Arrays.copyOf(matches, count);
  }

  private void admit(Caller caller, int limit) {
    authority.get().require(caller, Role.VIEWER, "read Canzlog");
    Page.checkLimit(limit);
  }
}
