package org.netfocal.api.message;

import java.time.Duration;
import java.util.List;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** The log of all messages, as operators read it. Every method needs the viewer role. */
@ProviderType
public interface Canzlog {
  /**
   * What a follower has not seen yet.
   *
   * @param entries oldest first
   * @param cursor the {@code afterId} of the next call
   */
  record Tail(List<Entry<Message>> entries, long cursor) {}

  /** The newest matches, newest first. With no filter, the total costs nothing. */
  default Page<Entry<Message>> browse(Caller caller, MessageFilter filter, int limit) {
    return browse(caller, filter, Long.MAX_VALUE, limit);
  }

  /** The newest matches with an id below {@code beforeId}; the total counts only those. */
  Page<Entry<Message>> browse(Caller caller, MessageFilter filter, long beforeId, int limit);

  /**
   * The oldest matches with an id above {@code afterId}, waiting up to {@code wait} for the first.
   * An id beyond the newest, such as {@link Long#MAX_VALUE}, means from now on.
   */
  Tail follow(Caller caller, MessageFilter filter, long afterId, int limit, Duration wait)
      throws InterruptedException;
}
