package org.netfocal.gmfhs.internal.view.build;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewResource.Flag;
import org.netfocal.api.view.ViewResource.Nature;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;

/** Reads how a resource looks in a view. */
public final class Appearance {
  /** The item of ResourceTraits that marks an exception, with and without its padding. */
  static final List<Bytes> EXCEPTION = List.of(Bytes.ofText("XCPT    "), Bytes.ofText("XCPT"));

  private static final String LINK_TYPES = "DUIXC_L";

  /** The bits of the first two bytes of UserStatus. */
  private static final Map<Flag, Integer> BITS =
      Map.of(
          Flag.MARKED, 0x8000,
          Flag.SUSPENDED, 0x2000,
          Flag.ALERT_PENDING, 0x1000,
          Flag.THRESHOLD_INCONSISTENCY, 0x0800,
          Flag.AUTOMATION_IN_PROGRESS, 0x0400,
          Flag.NOT_MONITORED, 0x0200,
          Flag.CHILD_SUSPENDED, 0x0080);

  private final SourceReader reader;

  /** A change of status alters no view's shape, so it is not noted among the sources. */
  private final SourceReader status;

  public Appearance(SourceReader reader) {
    this.reader = reader;
    this.status = SourceReader.plain(reader.view());
  }

  public ViewResource of(ObjectId object) {
    Optional<ObjectId> type = type(reader, object);
    String typeName = type.map(reader::name).orElse("");
    boolean link =
        typeName.startsWith(LINK_TYPES)
            || type.filter(it -> reader.number(it, ViewFields.DISPLAY_AS_LINK, 0) != 0).isPresent();
    return new ViewResource(
        displayName(reader, object),
        reader.className(object),
        reader.name(object),
        nature(object),
        typeName,
        link,
        status.number(object, Fields.STATUS, DisplayStatus.UNKNOWN),
        flags(status, object));
  }

  static String displayName(SourceReader reader, ObjectId object) {
    String name = reader.text(object, Fields.DISPLAY_NAME);
    return name.isEmpty() ? reader.name(object) : name;
  }

  /** The object's own type, or else that of its class. */
  static Optional<ObjectId> type(SourceReader reader, ObjectId object) {
    return reader
        .linked(object, Fields.TYPE)
        .findFirst()
        .or(
            () ->
                reader
                    .referenced(object, Fields.TYPE_REFERENCE)
                    .flatMap(reference -> reader.linked(reference, Fields.TYPE).findFirst()));
  }

  static Set<Flag> flags(SourceReader reader, ObjectId object) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (!Collections.disjoint(reader.items(object, Fields.TRAITS), EXCEPTION)) {
      flags.add(Flag.EXCEPTION);
    }
    int bits = reader.bits(object, Fields.USER_STATUS, 0);
    if (bits != 0) {
      BITS.entrySet().stream()
          .filter(each -> (bits & each.getValue()) != 0)
          .forEach(each -> flags.add(each.getKey()));
    }
    return flags;
  }

  private Nature nature(ObjectId object) {
    return switch (new ModelReader(reader.view()).trait(object)) {
      case REAL -> Nature.REAL;
      case AGGREGATE -> Nature.AGGREGATE;
      case NEITHER -> status.has(object, Fields.STATUS) ? Nature.REAL : Nature.SHADOW;
    };
  }
}
