package org.netfocal.journal.internal.codec;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.journal.Topic;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** Stores what the hardware monitor has learnt about a resource. */
public final class ResourceEventCodec implements Codec<ResourceEvent> {
  /** A kind is stored as its place here, so a new one goes at the end. */
  private static final List<ResourceEvent.Kind> KINDS =
      List.of(ResourceEvent.Kind.ALERT, ResourceEvent.Kind.RESOLUTION, ResourceEvent.Kind.SEEN);

  @Override
  public Topic<ResourceEvent> topic() {
    return ResourceEvent.TOPIC;
  }

  @Override
  public int formatVersion() {
    return 1;
  }

  @Override
  public void write(ResourceEvent event, RecordWriter out) {
    out.octet(KINDS.indexOf(event.kind())).unsigned(event.hierarchy().size());
    event.hierarchy().forEach(level -> out.text(level.name()).text(level.type()));
    out.octet(event.alertType()).signed(event.time().toEpochMilli());
  }

  @Override
  public ResourceEvent read(RecordReader in) {
    ResourceEvent.Kind kind = KINDS.get(in.octet());
    List<ResourceName> hierarchy = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      hierarchy.add(new ResourceName(in.text(), in.text()));
    }
    return new ResourceEvent(kind, hierarchy, in.octet(), Instant.ofEpochMilli(in.signed()));
  }
}
