package org.netfocal.rodm.internal.unload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.rodm.internal.loader.Appliance;
import org.netfocal.testkit.TestAuthority;

class UnloadProperties {
  private static final Pattern ID = Pattern.compile("(Class|Object|Field)Id\\[value=(\\d+)]");

  @Property(seed = "21", tries = 60)
  void unloadThenLoadIsTheIdentity(@ForAll long seed) {
    try (Appliance first = new Appliance();
        Appliance second = new Appliance()) {
      // Something that comes and goes, so that the two appliances give out different IDs.
      first.with(
          "OP Gone HAS_PARENT UniversalClass; OP * HAS_FIELD (INTEGER) Gone; OP * NOT_A_CLASS;");
      first.rodm.write(
          TestAuthority.ADMIN,
          tx -> {
            new RandomModel(tx, new Random(seed)).build();
            return true;
          });
      String text = first.unload(UnloadRequest.ALL);

      second.with(text);

      assertThat(text.lines()).allMatch(line -> line.getBytes(UTF_8).length <= 80);
      assertThat(second.read(UnloadProperties::contents))
          .isEqualTo(first.read(UnloadProperties::contents));
      assertThat(second.unload(UnloadRequest.ALL)).isEqualTo(text);
    }
  }

  /** All that can be seen of the model, read without any of the unload's code. */
  private static List<String> contents(RodmView view) {
    List<String> lines = new ArrayList<>();
    for (ClassId id : view.classTree(Entity.ofClass("Root"))) {
      describe(view, id, lines);
      view.objects(id).forEach(object -> describe(view, object, lines));
    }
    return lines;
  }

  private static void describe(RodmView view, EntityId entity, List<String> lines) {
    lines.add(withNames(view, entity + " under " + view.parent(entity)));
    for (FieldInfo field : view.queryEntityStructure(entity)) {
      for (Subfield subfield :
          field.system() ? Set.<Subfield>of() : new TreeSet<>(field.subfields())) {
        lines.add(
            withNames(
                view,
                Stream.of(
                        field.name(),
                        field.type(),
                        field.scope(),
                        field.definedOn(),
                        subfield,
                        field.local().contains(subfield),
                        view.querySubfield(entity, field.id(), subfield).value())
                    .toList()
                    .toString()));
      }
    }
  }

  private static String withNames(RodmView view, String text) {
    return ID.matcher(text)
        .replaceAll(
            id -> Matcher.quoteReplacement(name(view, id.group(1), Long.parseLong(id.group(2)))));
  }

  private static String name(RodmView view, String kind, long id) {
    if (id == 0) {
      return "null";
    }
    return switch (kind) {
      case "Class" -> view.name(new ClassId((int) id));
      case "Field" -> view.queryFieldName(new FieldId((int) id));
      default -> view.name(new ObjectId(id).classId()) + "." + view.name(new ObjectId(id));
    };
  }
}
