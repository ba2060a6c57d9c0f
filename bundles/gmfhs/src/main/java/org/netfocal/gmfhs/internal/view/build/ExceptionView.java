package org.netfocal.gmfhs.internal.view.build;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.ViewResource.Flag;
import org.netfocal.gmfhs.internal.model.Fields;

/** Decides which resources an exception view holds. */
final class ExceptionView {
  private static final int EXCEPTIONS_ONLY = 0x4000;
  private static final int HIDE_IF_SET = 0b01;
  private static final int HIDE_IF_CLEAR = 0b10;

  /** The filter has two bits for the status, and then two for each of these. */
  private static final List<Flag> FILTERED =
      List.of(
          Flag.MARKED,
          Flag.ALERT_PENDING,
          Flag.THRESHOLD_INCONSISTENCY,
          Flag.AUTOMATION_IN_PROGRESS);

  private final SourceReader reader;

  /** An open view hears of its candidates by its name, so they need not be noted one by one. */
  private final SourceReader plain;

  private final List<Bytes> names;
  private final int filter;

  ExceptionView(SourceReader reader, ObjectId view) {
    this.reader = reader;
    this.plain = SourceReader.plain(reader.view());
    String name = name(reader, view);
    this.names =
        name.isEmpty() || name.length() > 8
            ? List.of()
            : Stream.of(name, "%-8s".formatted(name)).distinct().map(Bytes::ofText).toList();
    this.filter = reader.bits(view, ViewFields.EXCEPTION_VIEW_FILTER, EXCEPTIONS_ONLY);
  }

  static String name(SourceReader reader, ObjectId view) {
    return reader.text(view, ViewFields.EXCEPTION_VIEW_NAME).strip();
  }

  boolean hasValidName() {
    return !names.isEmpty();
  }

  /** A whole class may be candidates, while exceptions are few: so begin with those if possible. */
  void addMembers(Found found) {
    names.forEach(reader::noteKey);
    Stream<ObjectId> candidates =
        (filter & EXCEPTIONS_ONLY) != 0
            ? located(Fields.TRAITS, Appearance.EXCEPTION)
            : located(ViewFields.EXCEPTION_VIEW_LIST, names);
    for (ObjectId candidate : candidates.toList()) {
      if (holds(candidate)) {
        found.offer(candidate);
      }
      if (found.isCutShort()) {
        break;
      }
    }
    // A member whose list no longer names the view cannot be heard of by that name.
    found.depths().keySet().forEach(member -> reader.has(member, ViewFields.EXCEPTION_VIEW_LIST));
  }

  boolean holds(ObjectId resource) {
    return !Collections.disjoint(plain.items(resource, ViewFields.EXCEPTION_VIEW_LIST), names)
        && passes(Appearance.flags(plain, resource));
  }

  private boolean passes(Set<Flag> flags) {
    if (flags.contains(Flag.SUSPENDED)
        || flags.contains(Flag.NOT_MONITORED)
        || ((filter & EXCEPTIONS_ONLY) != 0 && !flags.contains(Flag.EXCEPTION))) {
      return false;
    }
    int shift = 12;
    for (Flag flag : FILTERED) {
      if ((filter >> shift & (flags.contains(flag) ? HIDE_IF_SET : HIDE_IF_CLEAR)) != 0) {
        return false;
      }
      shift -= 2;
    }
    return true;
  }

  private Stream<ObjectId> located(Field.Name field, List<Bytes> keys) {
    return keys.stream().flatMap(key -> plain.locate(field, Value.of(key)).stream());
  }
}
