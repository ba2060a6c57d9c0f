package org.netfocal.journal.internal.codec;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.alert.AlertOrigin;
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

  /** Added to the kind when an origin follows the event. */
  private static final int HAS_ORIGIN = 0x80;

  private static final int NAMES_HIERARCHY = 1;
  private static final int HAS_TIME = 2;
  private static final int HAS_LAN_NAMES = 4;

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
    AlertOrigin origin = event.origin();
    out.octet(KINDS.indexOf(event.kind()) | (origin == null ? 0 : HAS_ORIGIN))
        .unsigned(event.hierarchy().size());
    event.hierarchy().forEach(level -> out.text(level.name()).text(level.type()));
    out.octet(event.alertType()).signed(event.time().toEpochMilli());
    if (origin != null) {
      write(origin, out);
    }
  }

  @Override
  public ResourceEvent read(RecordReader in) {
    int first = in.octet();
    ResourceEvent.Kind kind = KINDS.get(first & ~HAS_ORIGIN);
    List<ResourceName> hierarchy = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      hierarchy.add(new ResourceName(in.text(), in.text()));
    }
    return new ResourceEvent(
        kind,
        hierarchy,
        in.octet(),
        Instant.ofEpochMilli(in.signed()),
        (first & HAS_ORIGIN) == 0 ? null : readOrigin(in));
  }

  private static void write(AlertOrigin origin, RecordWriter out) {
    Instant time = origin.time();
    List<String> lanNames = origin.lanNames();
    out.text(origin.domain())
        .octet(
            (origin.namesHierarchy() ? NAMES_HIERARCHY : 0)
                | (time == null ? 0 : HAS_TIME)
                | (lanNames == null ? 0 : HAS_LAN_NAMES));
    if (time != null) {
      out.signed(time.toEpochMilli());
    }
    if (lanNames != null) {
      out.unsigned(lanNames.size());
      lanNames.forEach(out::text);
    }
  }

  private static AlertOrigin readOrigin(RecordReader in) {
    String domain = in.text();
    int parts = in.octet();
    Instant time = (parts & HAS_TIME) == 0 ? null : Instant.ofEpochMilli(in.signed());
    List<String> lanNames =
        (parts & HAS_LAN_NAMES) == 0 ? null : Stream.generate(in::text).limit(in.count()).toList();
    return new AlertOrigin(domain, time, (parts & NAMES_HIERARCHY) != 0, lanNames);
  }
}
