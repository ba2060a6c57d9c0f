package org.netfocal.formats.loader;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of the language. None is reserved: a name may be spelt like one. */
final class Keywords {
  private static final Set<String> AFTER_A_NAME =
      Stream.of(
              Stream.of(Verb.values()).map(Verb::name),
              Stream.of(LoaderType.values()).map(LoaderType::name),
              Stream.of("MANAGED"))
          .flatMap(Function.identity())
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<String> OTHERS =
      Set.of(
          "OP",
          "CREATE",
          "SET",
          "DELETE",
          "OBJECT",
          "CLASS",
          "PARENT",
          "IS",
          "ATTRLIST",
          "MODLIST",
          "END",
          "INVOKER",
          "MODE",
          "OBJCLASS",
          "OBJINST",
          "INIT",
          "INITIAL",
          "PUBLIC",
          "PRIVATE",
          "PUBLIC_INDEXED",
          "REPLACE",
          "ADD",
          "REMOVE",
          "VALUE",
          "QUERY",
          "CHANGE",
          "NOTIFY",
          "PREV_VALUE");

  private Keywords() {}

  static boolean has(String word) {
    return AFTER_A_NAME.contains(word) || OTHERS.contains(word);
  }

  static boolean followsName(String word) {
    return AFTER_A_NAME.contains(word);
  }
}
