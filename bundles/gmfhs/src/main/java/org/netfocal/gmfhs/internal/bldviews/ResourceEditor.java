package org.netfocal.gmfhs.internal.bldviews;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.bldviews.Keyword;
import org.netfocal.formats.bldviews.Source;
import org.netfocal.formats.bldviews.Statement;
import org.netfocal.formats.bldviews.Threshold;
import org.netfocal.gmfhs.internal.collection.Edits;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;

/** Does to one resource what the keywords of a statement ask. */
final class ResourceEditor {
  private static final Map<Keyword, String> TEXT_FIELDS =
      Map.of(
          Keyword.DISPLAY_NAME, "DisplayResourceName",
          Keyword.OTHER_DATA, "DisplayResourceOtherData",
          Keyword.USER_DATA, "DisplayResourceUserData",
          Keyword.CONSOLE, "DisplayResourceUserData",
          Keyword.CORRELATER, "Correlater",
          Keyword.ACTIVATE, "ActivateCommandText",
          Keyword.DEACTIVATE, "DeactivateCommandText",
          Keyword.RECYCLE, "RecycleCommandText",
          Keyword.DISPLAY, "DisplayStatusCommandText");

  /** The bits of UserStatus that a keyword turns off for NO, and on for YES. */
  private record Flag(Keyword keyword, int off, int on) {}

  /** An aggregate passes a suspension down, and resumes its resources when it loses its flag. */
  private static final int RESUMED = UserFlags.SUSPENSION | UserFlags.CHILD_SUSPENDED;

  private static final List<Flag> FLAGS =
      List.of(
          new Flag(Keyword.MARK, UserFlags.MARKED, UserFlags.MARKED),
          new Flag(Keyword.AUTO_IN_PROGRESS, UserFlags.AUTOMATION, UserFlags.AUTOMATION),
          new Flag(Keyword.SUSPEND, RESUMED, UserFlags.SUSPENDED),
          new Flag(Keyword.SUSPEND_WITH_AUTO_CLEAR, RESUMED, UserFlags.SUSPENSION));

  private static final Pattern VARIABLE = Pattern.compile("(?i)%(NAME|RANDOM|SEGMENT|IPADDRESS)%");
  private static final Edits.Relation DOMAIN =
      new Edits.Relation(Field.named("ContainsResource"), Field.named("Domain"));
  private static final Edits.Relation PHYSICAL =
      new Edits.Relation(Fields.COMPOSED_OF_PHYSICAL, Fields.IS_PART_OF);
  private static final Edits.Relation ACCESS =
      new Edits.Relation(Field.named("ChildAccess"), Field.named("ParentAccess"));
  private static final int INTERMEDIATE = 131;
  private static final Set<Integer> ONLY_FOR_AGGREGATES = Set.of(133, 134);

  private final Transaction tx;
  private final Edits edits;
  private final Statement statement;
  private final Consumer<String> warnings;

  ResourceEditor(Transaction tx, Statement statement, Consumer<String> warnings) {
    this.tx = tx;
    this.edits = new Edits(tx);
    this.statement = statement;
    this.warnings = warnings;
  }

  /** Makes the resource that the statement names, in place of any other of that name. */
  ObjectId create() {
    Source source = statement.sources().get(0);
    String name = Selector.nameIn(statement, source).text();
    ObjectId resource = edits.replace(Entity.ofClass(source.classes().get(0)), name);
    edits.set(resource, Fields.DISPLAY_NAME, Value.of(name));
    statement
        .value(Keyword.TYPE)
        .map(type -> Edits.resourceType(tx, type))
        .ifPresent(type -> edits.relate(type, Edits.Relation.TYPE, resource, true));
    return resource;
  }

  void update(ObjectId resource) {
    String name = new ModelReader(tx).displayName(resource);
    for (Keyword keyword : Keyword.values()) {
      String field = TEXT_FIELDS.get(keyword);
      Optional<String> given = statement.value(keyword);
      if (field != null && given.isPresent()) {
        String text = filled(given.get(), resource, name);
        String value = keyword == Keyword.CONSOLE ? "RemoteConsole=#" + text + "#" : text;
        set(resource, keyword, Field.named(field), Value.of(value));
      }
    }
    statement
        .number(Keyword.AGGPRI)
        .ifPresent(level -> set(resource, Keyword.AGGPRI, Fields.PRIORITY, Value.of(level)));
    statement.number(Keyword.DISPLAY_STATUS).ifPresent(status -> setStatus(resource, status));
    statement.value(Keyword.DOMAIN).ifPresent(domain -> setDomain(resource, domain));
    // So that SUSPEND=YES,SUSPEND_WITH_AUTO_CLEAR=NO suspends, each YES comes after every NO.
    for (String answer : List.of("NO", "YES")) {
      FLAGS.stream().filter(f -> statement.is(f.keyword(), answer)).forEach(f -> flag(resource, f));
    }
  }

  void placeUnder(ObjectId aggregate, ObjectId child) {
    if (statement.isOn(Keyword.UNLINK)) {
      Stream.of(Edits.Relation.AGGREGATION, Edits.Relation.LOGICAL, PHYSICAL, ACCESS)
          .forEach(relation -> edits.relate(aggregate, relation, child, false));
      return;
    }
    edits.requireNoLoop(aggregate, child);
    boolean physical = statement.is(Keyword.DETAIL_LINK, "PHYSICAL");
    edits.relate(aggregate, Edits.Relation.AGGREGATION, child, true);
    edits.relate(aggregate, physical ? PHYSICAL : Edits.Relation.LOGICAL, child, true);
    if (statement.isOn(Keyword.PARENT_CHILD_LINK)) {
      edits.relate(aggregate, ACCESS, child, true);
    }
  }

  /** To be called once the aggregate has its children, and they have been counted. */
  void setThresholds(ObjectId aggregate) {
    if (!has(aggregate, Keyword.AGGTHRESH, Fields.TOTAL_COUNT)) {
      return;
    }
    int total = tx.intValue(aggregate, Fields.TOTAL_COUNT);
    Iterator<Threshold> thresholds =
        Threshold.parse(statement.value(Keyword.AGGTHRESH).orElseThrow()).iterator();
    for (Field field : List.of(Fields.DEGRADED, Fields.SEVERELY_DEGRADED, Fields.UNSATISFACTORY)) {
      edits.set(aggregate, field, Value.of(thresholds.next().among(total)));
    }
    if (total == 0) {
      warnings.accept("an aggregate has no real resources, so its thresholds are 0 and always met");
    }
  }

  private void setStatus(ObjectId resource, int status) {
    boolean aggregate = new ModelReader(tx).trait(resource) == Trait.AGGREGATE;
    if (aggregate ? status == INTERMEDIATE : ONLY_FOR_AGGREGATES.contains(status)) {
      throw new InvalidInputException(
          status + " is not a status of " + (aggregate ? "an aggregate" : "a real resource"));
    }
    if (aggregate) {
      warnings.accept("DISPLAY_STATUS is ignored, as an aggregate's status follows its members");
    } else {
      set(resource, Keyword.DISPLAY_STATUS, Fields.STATUS, Value.of(status));
    }
  }

  private void setDomain(ObjectId resource, String name) {
    ObjectId domain =
        tx.findObject(Entity.ofClass("Non_SNA_Domain_Class"), name)
            .orElseThrow(() -> new InvalidInputException("there is no non-SNA domain " + name));
    edits.relateOnly(domain, DOMAIN, resource);
  }

  private void flag(ObjectId resource, Flag flag) {
    if (!has(resource, flag.keyword(), Fields.USER_STATUS)) {
      return;
    }
    if (statement.isOn(flag.keyword())) {
      UserFlags.set(tx, resource, flag.off() & ~UserFlags.CHILD_SUSPENDED, flag.on());
    } else {
      UserFlags.set(tx, resource, flag.off(), 0);
    }
  }

  /** In one pass, so that what a name holds is never taken for a variable. */
  private String filled(String text, ObjectId resource, String name) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group(1).toUpperCase(Locale.ROOT)) {
                      case "NAME" -> name;
                      case "RANDOM" -> String.valueOf(ThreadLocalRandom.current().nextInt(100_000));
                      case "IPADDRESS" -> known(address(resource), found.group());
                      default -> known(statement.value(Keyword.SEGMENT), found.group());
                    }));
  }

  private Optional<String> address(ObjectId resource) {
    Field field = Field.named("iPAddress");
    return tx.hasField(resource, field) && tx.value(resource, field) instanceof Value.CharVar held
        ? Optional.of(held.text())
        : Optional.empty();
  }

  private String known(Optional<String> value, String variable) {
    if (value.isEmpty() || value.get().isEmpty() || value.get().equals("ALL")) {
      warnings.accept(variable + " has no value for a resource, and is left as it is");
      return variable;
    }
    return value.get();
  }

  private void set(ObjectId resource, Keyword keyword, Field field, Value value) {
    if (has(resource, keyword, field)) {
      edits.set(resource, field, value);
    }
  }

  private boolean has(ObjectId resource, Keyword keyword, Field field) {
    boolean present = tx.hasField(resource, field);
    if (!present) {
      warnings.accept(
          keyword + " is ignored, as " + tx.name(resource.classId()) + " has no field " + field);
    }
    return present;
  }
}
