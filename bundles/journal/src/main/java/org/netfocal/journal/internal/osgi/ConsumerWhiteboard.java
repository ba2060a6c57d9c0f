package org.netfocal.journal.internal.osgi;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.journal.internal.RunningJournal;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Feeds every registered consumer. It is a tracker and not a Blueprint list because a consumer's
 * bundle must not finish stopping before its last commit has ended.
 */
public final class ConsumerWhiteboard extends ServiceTracker<JournalConsumer<?>, Runnable> {
  private final RunningJournal journal;

  public ConsumerWhiteboard(BundleContext context, RunningJournal journal) {
    super(context, JournalConsumer.class.getName(), null);
    this.journal = journal;
  }

  @Override
  public @Nullable Runnable addingService(ServiceReference<JournalConsumer<?>> reference) {
    JournalConsumer<?> consumer = context.getService(reference);
    // Blueprint's proxies throw a ServiceException when their service has gone.
    return consumer == null ? null : journal.attach(consumer, ServiceException.class::isInstance);
  }

  @Override
  public void removedService(ServiceReference<JournalConsumer<?>> reference, Runnable detach) {
    detach.run();
    context.ungetService(reference);
  }
}
