package org.netfocal.rodm.internal.command;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Role;
import org.netfocal.rodm.internal.view.Choices;
import org.netfocal.rodm.internal.view.EntityReport;
import org.netfocal.rodm.internal.view.LimitedLines;
import org.netfocal.rodm.internal.view.Shown;

/** The RODMDUMP command: the reports of NetView's dump utility. It runs no query method. */
public record DumpCommand(Rodm rodm) implements Command {
  private static final int DEFAULT_LINES = 1000;

  private enum Report {
    CLASSNDX,
    CLASSES,
    OBJECNDX,
    OBJECTS
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMDUMP",
        Role.VIEWER,
        "Dumps RODM's classes or objects",
        List.of(
            "RODMDUMP [REPORT=CLASSNDX|CLASSES|OBJECNDX|OBJECTS] [CLASS=name [OBJECT=name]] [LIMIT=n]",
            "  CLASSNDX  the class tree, with IDs and counts of objects; the default",
            "  OBJECNDX  the IDs and names of objects",
            "  CLASSES, OBJECTS  every field and subfield, and whether it is inherited",
            "  CLASS     where in the tree to start; UniversalClass by default",
            "  OBJECT    one object of that class, in full",
            "  LIMIT     the most lines to show; " + DEFAULT_LINES + " by default",
            "Example: RODMDUMP CLASS=EKG_System OBJECT=EKG_System"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(0, "REPORT", "CLASS", "OBJECT", "LIMIT");
    Report report = Choices.of(operands, "REPORT", Report.CLASSNDX);
    String object = operands.optional("OBJECT");
    Entity start =
        object != null
            ? Entity.ofObject(operands.required("CLASS"), object)
            : Entity.ofClass(
                operands.keywords().getOrDefault("CLASS", Entity.UNIVERSAL_CLASS.name()));
    LimitedLines out = new LimitedLines(invocation, DEFAULT_LINES);
    return rodm.read(
        invocation.caller(),
        view -> out.upToLimit(() -> new Dump(view, out).write(report, view.id(start))));
  }

  private record Dump(RodmView view, Consumer<String> out) {
    void write(Report report, EntityId start) {
      if (start instanceof ObjectId) {
        entity(start);
        return;
      }
      Map<ClassId, String> indents = new HashMap<>();
      long objects = 0;
      for (ClassId each : view.classTree(start)) {
        indents.put(
            each, view.parent(each).map(indents::get).map(indent -> indent + "  ").orElse(""));
        objects += view.objectCount(each);
        switch (report) {
          case CLASSNDX ->
              out.accept(
                  "%s%s  (%d)  %d objects"
                      .formatted(
                          indents.get(each),
                          view.name(each),
                          each.value(),
                          view.objectCount(each)));
          case CLASSES -> entity(each);
          case OBJECNDX ->
              view.objects(each).forEach(object -> out.accept(EntityReport.heading(view, object)));
          case OBJECTS -> view.objects(each).forEach(this::entity);
        }
      }
      out.accept("NFC708I " + indents.size() + " classes, with " + objects + " objects");
    }

    private void entity(EntityId entity) {
      out.accept(EntityReport.heading(view, entity));
      for (FieldInfo field : view.queryEntityStructure(entity)) {
        out.accept(
            "  %s  (%d)  %s, %s, defined by %s"
                .formatted(
                    field.name(),
                    field.id().value(),
                    field.type().label(),
                    field.scope().name().toLowerCase(Locale.ROOT),
                    view.name(field.definedOn())));
        field
            .subfields()
            .forEach(
                subfield -> subfield(subfield, view.querySubfield(entity, field.id(), subfield)));
      }
    }

    private void subfield(Subfield subfield, Answer<Value> answer) {
      String label =
          "    "
              + subfield.label()
              + (answer.outcome().is(Reason.INHERITED_VALUE) ? " (inherited):" : ":");
      List<String> items = new Shown(view).lines(answer.value(), false);
      if (items.size() == 1) {
        out.accept(label + " " + items.get(0));
      } else {
        out.accept(label);
        items.forEach(item -> out.accept("      " + item));
      }
    }
  }
}
