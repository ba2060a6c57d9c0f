package org.netfocal.intake.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.message.Message;
import org.netfocal.api.store.Batch;

/**
 * What a batch of arrivals comes to.
 *
 * @param state stored with the messages, both or neither
 * @param answers run only once the messages are durable
 */
public record Work(List<Message> messages, Batch state, List<Runnable> answers) {
  public static Work empty() {
    return new Work(new ArrayList<>(), new Batch(), new ArrayList<>());
  }
}
