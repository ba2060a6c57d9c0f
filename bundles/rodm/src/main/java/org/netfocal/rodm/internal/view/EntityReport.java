package org.netfocal.rodm.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.Subfields;

/** What a query shows of each class or object that it finds. */
public final class EntityReport {
  private enum Detail {
    NONE,
    STRUCT,
    DATA,
    HEX
  }

  private final Predicate<FieldInfo> wanted;
  private final Detail fields;
  private final Detail subfields;
  private final boolean ids;

  EntityReport(Operands operands, Predicate<FieldInfo> wanted) {
    this.wanted = wanted;
    this.fields = Choices.of(operands, "DETAIL", Detail.DATA);
    this.subfields = Choices.of(operands, "SUBFIELDS", Detail.NONE);
    this.ids = Choices.yes(operands, "IDS", false);
  }

  public static String heading(RodmView view, EntityId entity) {
    String className = view.name(entity.classId());
    return entity instanceof ObjectId object
        ? "Object %s.%s  (%016X)".formatted(className, view.name(object), object.value())
        : "Class %s  (%d)".formatted(className, entity.classId().value());
  }

  /** Nothing, if the entity has none of the wanted fields. */
  List<String> lines(RodmView view, EntityId entity) {
    List<FieldInfo> shown = view.queryEntityStructure(entity).stream().filter(wanted).toList();
    List<String> lines = new ArrayList<>();
    if (!shown.isEmpty()) {
      lines.add(heading(view, entity));
    }
    for (FieldInfo field : fields == Detail.NONE ? List.<FieldInfo>of() : shown) {
      String label =
          "  %s (%s)%s"
              .formatted(
                  field.name(),
                  LoaderType.of(field.type()),
                  ids ? " ID " + field.id().value() : "");
      if (fields == Detail.STRUCT) {
        lines.add(label + " " + field.scope() + ", defined by " + view.name(field.definedOn()));
      } else {
        addValue(lines, label, view, fields, () -> view.queryField(entity, field.id()));
      }
      addSubfields(lines, view, entity, field);
    }
    return lines;
  }

  private void addSubfields(List<String> lines, RodmView view, EntityId entity, FieldInfo field) {
    for (Subfield subfield : Subfield.values()) {
      if (subfields == Detail.NONE || !field.subfields().contains(subfield)) {
        continue;
      }
      String label = "    " + Subfields.name(subfield);
      if (subfields == Detail.STRUCT) {
        lines.add(label + (field.local().contains(subfield) ? " local" : " inherited"));
      } else {
        addValue(
            lines, label, view, subfields, () -> view.querySubfield(entity, field.id(), subfield));
      }
    }
  }

  private static void addValue(
      List<String> lines,
      String label,
      RodmView view,
      Detail detail,
      Supplier<Answer<Value>> query) {
    Answer<Value> answer;
    try {
      answer = query.get();
    } catch (RodmException e) {
      // One failing query method should not hide the other fields.
      lines.add(label + " cannot be read: " + e.getMessage());
      return;
    }
    String mark = answer.outcome().is(Reason.INHERITED_VALUE) ? "  (inherited)" : "";
    List<String> items = new Shown(view).lines(answer.value(), detail == Detail.HEX);
    if (items.size() == 1) {
      lines.add(label + " " + items.get(0) + mark);
    } else {
      lines.add(label + mark);
      items.forEach(item -> lines.add("      " + item));
    }
  }
}
