package org.netfocal.formats.bldviews;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A control statement that is well formed, with the defaults of the selective statements before it.
 *
 * @param displayNameOnly whether it was written with two equals signs
 * @param sources where its resources are found; empty unless it names resources
 */
public record Statement(
    long line,
    Verb verb,
    NamePattern name,
    boolean displayNameOnly,
    Map<Keyword, String> values,
    List<Source> sources) {

  /** What CREATE asks for. */
  public enum Create {
    YES,
    NO,
    BUILD
  }

  public Statement {
    values = Map.copyOf(values);
    sources = List.copyOf(sources);
  }

  public Optional<String> value(Keyword keyword) {
    return Optional.ofNullable(values.get(keyword));
  }

  public Optional<Integer> number(Keyword keyword) {
    return value(keyword).map(Integer::valueOf);
  }

  public boolean is(Keyword keyword, String value) {
    return value.equals(values.get(keyword));
  }

  public boolean isOn(Keyword keyword) {
    return is(keyword, "YES");
  }

  public Create create() {
    return value(Keyword.CREATE)
        .map(Create::valueOf)
        .orElse(verb.group() == Verb.Group.VIEW ? Create.YES : Create.NO);
  }

  /** Such as {@code NONSNA=rtr*}. */
  public String title() {
    return verb + "=" + name.text();
  }
}
