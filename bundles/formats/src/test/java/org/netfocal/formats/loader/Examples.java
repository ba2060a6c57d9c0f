package org.netfocal.formats.loader;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file that uses every statement and every type. */
final class Examples {
  static final String SITE =
      """
      -- A small site --
      Device MANAGED OBJECT CLASS;
        PARENT IS UniversalClass;
        ATTRLIST
          Site CHARVAR INIT('Zürich') PUBLIC_INDEXED,
          Ports SMALLINT PRIVATE INITIAL(24),
          Load FLOATING INIT(0.25),
          Check METHODSPEC INIT('EKGNOTF' ((INTEGER) 5)),
          Tags INDEXLIST INIT((CHARVAR) 'edge' (ANONYMOUSVAR) X'01'),
          Peers OBJECTLINKLIST;
      END;
      OP Device.Site HAS_SUBFIELD PREV_VALUE;
      OP Device HAS_INSTANCE PORT0001;
      OP * HAS_INSTANCE 'b.2';
      CREATE INVOKER ::= 0000001;
        OBJCLASS ::= Device;
        OBJINST ::= MyName = (CHARVAR) 'a';
        ATTRLIST
          Site ::= (CHARVAR) 'It''s ' 'here',
          Peers ::= (OBJECTLINKLIST) (Device.PORT0001.Peers)
                                     ('Device'.'b.2'.'Peers');
      END;
      SET MODE ::= non-confirmed;
        OBJCLASS ::= Device;
        OBJINST ::= MyName = (CHARVAR) 'a';
        MODLIST
          Site ::= (CHARVAR), SET TO DEFAULT,
          Count ::= (INTEGER) 12345678, REPLACE,
          Peers ::= (OBJECTLINKLIST) (Device.PORT0001.Peers), REMOVE VALUE;
      END;
      OP Device..Load HAS_VALUE (FLOATING) -3.14159265;
      OP Device.a.Check INVOKED_WITH (SELFDEFINING) (
        (CLASSIDLIST) Device, UniversalClass (OBJECTIDLIST) Device.a
        (CLASSLINKLIST) Device.Site, Device.Load (FIELDID) Device.Site
        (OBJECTLINKLIST) (Device.a.Peers) (Device.PORT0001.Peers)
        (SUBSCRIPTSPECLIST) ('EKGNOTF' ()), 'APP', 'Q1', X'0000000000000001'
        (SELFDEFINING) ((TIMESTAMP) X'4BBC2F189EA29000' (BERVAR) X'0500'
          (GRAPHICVAR) 'wide' (APPLICATIONID) '' (CHARVARADDR) X'00000000'
          (ECBADDRESS) X'00000001' (METHODNAME) NullMeth (OBJECTNAME) ''
          (METHODPARAMETERLIST) () (SHORTNAME) 'Device' (SUBSCRIBEID) 'Q1'
          (TRANSID) X'0000000000000002' (CLASSID) Device (OBJECTID) Device.a
          (OBJECTLINK) (Device.a.Peers)));
      OP Device.a.Site.VALUE SUBFIELD_HAS_VALUE (CHARVAR) 'two' U'000A' 'x';
      OP Device.a.Site SUBFIELD_INHERITS VALUE;
      OP Device.a.Peers IS_NOT_LINKED_TO Device.'b.2'.Peers;
      OP Device.Site HAS_NO_SUBFIELD PREV_VALUE;
      DELETE OBJCLASS ::= Device; OBJINST ::= MyName = (CHARVAR) 'a'; END;
      OP Device FORCE_HAS_NO_INSTANCE PORT0001;
      OP Device HAS_NO_FIELD Load;
      OP Device NOT_A_CLASS;
      OP Device FORCE_NOT_A_CLASS;
      """;

  private Examples() {}

  /** The text with a sequence number on each line that the predicate chooses by its index. */
  static String numbered(String text, String format, IntPredicate chosen) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                chosen.test(i)
                    ? "%-72s".formatted(lines.get(i)) + String.format(format, (i + 1) * 10)
                    : lines.get(i))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
