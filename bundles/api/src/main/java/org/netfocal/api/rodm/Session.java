package org.netfocal.api.rodm;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A connected application. It ends (8/14) when it disconnects, its bundle stops, or RODM stops or
 * starts again.
 */
@ProviderType
public interface Session extends AutoCloseable {
  String applicationId();

  /** As {@link Rodm#read}, for this application. */
  <T extends @Nullable Object> T read(Function<RodmView, T> work);

  /** As {@link Rodm#write(Caller, Function)}, for this application. */
  <T extends @Nullable Object> T write(Function<Transaction, T> work);

  /** One of this application's queues. */
  NotificationQueue queue(String name);

  /** EKG_Disconnect: purges or keeps queues and subscriptions as EKG_StopMode says. */
  Outcome disconnect();

  /** Disconnects, unless the session has ended. */
  @Override
  void close();
}
