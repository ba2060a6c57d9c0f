package org.netfocal.api.message;

import org.jspecify.annotations.Nullable;

/**
 * Selects the messages that meet every condition that is not null. Case matters.
 *
 * @param text a substring of the text; the other conditions are whole values
 */
public record MessageFilter(
    @Nullable String text,
    @Nullable String host,
    @Nullable String trapOid,
    @Nullable String messageId) {

  public static final MessageFilter ALL = new MessageFilter(null, null, null, null);

  public boolean matches(Message message) {
    Trap trap = message.trap();
    return (text == null || message.text().contains(text))
        && (host == null || host.equals(message.host()))
        && (trapOid == null || (trap != null && trapOid.equals(trap.oid())))
        && (messageId == null || messageId.equals(message.messageId()));
  }
}
