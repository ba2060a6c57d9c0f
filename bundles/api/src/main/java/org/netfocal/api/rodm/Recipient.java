package org.netfocal.api.rodm;

/**
 * Where notifications go: a RecipientSpec.
 *
 * @param user the application ID that owns the queue; empty for the caller's own
 * @param queue up to 8 characters
 * @param userWord up to 8 bytes, which come back in each notification
 */
public record Recipient(String user, String queue, Bytes userWord) implements Value {
  /** In place of a queue's name, all of the user's queues, when subscriptions are deleted. */
  public static final String ANY_QUEUE = "*";

  /** One of the caller's own queues. */
  public static Recipient ofQueue(String queue) {
    return new Recipient("", queue, Bytes.EMPTY);
  }

  @Override
  public DataType type() {
    return DataType.RECIPIENT_SPEC;
  }
}
