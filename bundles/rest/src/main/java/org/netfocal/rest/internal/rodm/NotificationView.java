package org.netfocal.rest.internal.rodm;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.rest.internal.http.Parameters;

/** A block of a notification queue, as the API shows it. */
record NotificationView(
    long sequence,
    String kind,
    Instant time,
    @JsonProperty("class") @Nullable String className,
    @Nullable String object,
    @Nullable String field,
    String causedBy,
    @Nullable String method,
    @Nullable String userWord,
    Object data) {

  static NotificationView of(RodmView view, Notification block) {
    Notification.Source source = block.source();
    return new NotificationView(
        block.sequence(),
        block.kind() == Notification.Kind.METHOD ? "method" : "deleted",
        block.time(),
        source == null ? null : source.className(),
        source == null ? null : source.objectName(),
        block.field(),
        block.causedBy(),
        Parameters.optional(block.method()),
        Parameters.optional(block.recipient().userWord().hex()),
        new ToJson(view, false).json(block.data()));
  }
}
