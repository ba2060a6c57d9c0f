package org.netfocal.formats.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Value;

class ParserTest {
  @Test
  void aClassDefinitionComesDownToPrimitives() {
    assertThat(
            Parsed.clean(
                """
                Router MANAGED OBJECT CLASS; PARENT IS Device;
                ATTRLIST A CHARVAR PRIVATE INIT('x'), B INDEXLIST INIT((CHARVAR) 'k') PUBLIC_INDEXED,
                  C METHODSPEC INITIAL('M1' ((SMALLINT) -2)), END INTEGER; END;
                Empty MANAGED OBJECT CLASS; PARENT IS Router; ATTRLIST; END;
                SET MANAGED OBJECT CLASS; PARENT IS Router; END;
                """))
        .containsExactly(
            "HAS_PARENT Router Device",
            "HAS_PRV_FIELD Router..A CHARVAR",
            "HAS_VALUE Router..A CHARVAR 'x'",
            "HAS_INDEXED_FIELD Router..B INDEXLIST",
            "HAS_VALUE Router..B INDEXLIST ((CHARVAR) 'k')",
            "HAS_FIELD Router..C METHODSPEC",
            "HAS_VALUE Router..C METHODSPEC ('M1' ((SMALLINT) -2))",
            "HAS_FIELD Router..END INTEGER",
            "HAS_PARENT Empty Router",
            "HAS_PARENT SET Router");
  }

  @Test
  void createCanGiveTheObjectsNameToAnotherField() {
    assertThat(Parsed.clean("CREATE OBJCLASS ::= R; OBJINST ::= Label = (CHARVAR) 'a.b'; END;"))
        .containsExactly("HAS_INSTANCE R.a.b", "HAS_VALUE R.a.b.Label CHARVAR 'a.b'");
  }

  @Test
  void aModifierIsToldFromAFieldOfTheSameName() {
    assertThat(
            Parsed.clean(
                """
                SET INVOKER ::= 7 MODE ::= non-confirmed; OBJCLASS ::= R; OBJINST ::= MyName = (CHARVAR) 'a';
                MODLIST A ::= (INTEGER) 1, REPLACE, REPLACE ::= (INTEGER) 2, B ::= (CHARVAR), SET TO DEFAULT,
                  L ::= (OBJECTLINKLIST) (R.b.L) (R.c.L), REMOVE VALUE, M ::= (OBJECTLINK) (R.d.M); END;
                """))
        .containsExactly(
            "HAS_VALUE R.a.A INTEGER 1",
            "HAS_VALUE R.a.REPLACE INTEGER 2",
            "INHERITS R.a.B",
            "IS_NOT_LINKED_TO R.a.L R.b.L",
            "IS_NOT_LINKED_TO R.a.L R.c.L",
            "IS_LINKED_TO R.a.M R.d.M");
  }

  @Test
  void aStarRepeatsTheLastNameInItsRole() {
    assertThat(
            Parsed.clean(
                """
                OP A HAS_PARENT Top; OP B HAS_PARENT *; OP * HAS_FIELD (INTEGER) F;
                OP *..* HAS_VALUE (INTEGER) 1; OP * HAS_INSTANCE o;
                OP *.*.L IS_LINKED_TO A.p.M; OP *.q.* IS_LINKED_TO *.*.*; OP *.* INHERITS *;
                """))
        .endsWith(
            "HAS_PARENT B Top",
            "HAS_FIELD B..F INTEGER",
            "HAS_VALUE B..F INTEGER 1",
            "HAS_INSTANCE B.o",
            "IS_LINKED_TO B.o.L A.p.M",
            "IS_LINKED_TO B.q.L A.p.M",
            "INHERITS B.q.L");
  }

  @Test
  void aStarNeverReachesBackPastAStatementThatCouldNotBeRead() {
    Parsed parsed =
        Parsed.of("OP Keep HAS_PARENT Top; OP Dr!op HAS_PARENT Top; OP * FORCE_NOT_A_CLASS;");

    assertThat(parsed.brief()).containsExactly("HAS_PARENT Keep Top");
    assertThat(parsed.errors).hasSize(2);
  }

  @Test
  void commentsEndAtTwoHyphensOrTheLineAndNeverStartInAString() {
    assertThat(
            Parsed.clean(
                "OP -- it's -- A . . -- open\n F HAS_VALUE (CHARVAR) 'a--b;' -- x\n '''c''';"))
        .containsExactly("HAS_VALUE A..F CHARVAR 'a--b;''c'''");
  }

  @Test
  void piecesOfHexAreJoined() {
    assertThat(Parsed.clean("OP A..F HAS_VALUE (ANONYMOUSVAR)x'0a'\n'Bc' X'00';"))
        .containsExactly("HAS_VALUE A..F ANONYMOUSVAR X'0ABC00'");
  }

  @Test
  void delimitersBetweenShiftCodesAreData() {
    Parsed parsed =
        Parsed.of(
            "OP A..F HAS_VALUE (GRAPHICVAR) \016';--\017\n\016ab\017;"
                + "OP A..G HAS_VALUE (CHARVAR) 'x\016';\017y';");

    assertThat(parsed.primitives)
        .extracting(primitive -> ((Literal.Text) primitive.operand()).text())
        .containsExactly("';--ab", "x\016';\017y");
  }

  @Test
  void slipsThatTheManualPrintsAreReadAsMeant() {
    Parsed parsed =
        Parsed.of(
            """
            CREATE OBJCLASS ::= V; OBJINST ::= lay.out; ATTRLIST A ::= (INTEGER) 1, END;
            CREATE OBJCLASS ::= V; OBJINST ::= MyName = (CHARVAR) 'v';
              ATTRLIST L ::= (OBJECTLINKLIST) (R.a.L); (R.b.L) END;
            OP M1 INVOKED WITH; OP V.A HAS_VALUE (INTEGER) 2;
            """);

    assertThat(parsed.errors).isEmpty();
    assertThat(parsed.slips).hasSize(2);
    assertThat(parsed.brief())
        .contains(
            "HAS_VALUE V.lay.out.A INTEGER 1",
            "IS_LINKED_TO V.v.L R.b.L",
            "INVOKED_WITH EKG_Method.M1",
            "HAS_VALUE V..A INTEGER 2");
  }

  @Test
  void anErrorNamesItsPlaceAndWhatWasExpected() {
    Map<String, String> errors =
        Map.ofEntries(
            Map.entry(
                "\nOP A..F HAS_VALUE (CHARVAR) X'AB';",
                "line 2, column 29: expected a quoted string"),
            Map.entry(
                "OP A..F HAS_VALUE (CHARVAR) 'open\n;",
                "line 1, column 29: expected a closing quote"),
            Map.entry(
                "OP A..F HAS_VALUE (SMALLINT) 32768;",
                "column 30: expected a whole number from -32768 to 32767"),
            Map.entry("OP A..F HAS_VALUE (INTEGER) 1.5;", "column 29: expected a whole number"),
            Map.entry("OP A..F HAS_VALUE (FLOATING) 1E999;", "column 30: expected a finite number"),
            Map.entry("OP A..F HAS_VALUE (BERVAR) X'123';", "an even number of hex digits"),
            Map.entry("OP A..F HAS_VALUE (TIMESTAMP) X'12';", "expected 8 bytes"),
            Map.entry(
                "OP A..F HAS_VALUE (INDEXLIST) ((INTEGER) 1);", "expected CHARVAR or ANONYMOUSVAR"),
            Map.entry("OP A HAS_FIELD (SHORTNAME) F;", "only inside SELFDEFINING"),
            Map.entry("OP A HAS_INDEXED_FIELD (INTEGER) F;", "expected CHARVAR or INDEXLIST"),
            Map.entry("OP A has_parent B;", "keywords are written in capitals"),
            Map.entry("OP A HAS_INSTANCE a.b;", "a name with a period needs quotes"),
            Map.entry("OP A HAS_INSTANCE 'a b';", "column 19: expected an object name"),
            Map.entry("OP A HAS_INSTANCE ‘a’;", "expected a plain single quote"),
            Map.entry("OP A.F HAS_SUBFIELD OLD;", "one of VALUE QUERY CHANGE NOTIFY PREV_VALUE"),
            Map.entry("OP * HAS_INSTANCE a;", "none before for * to repeat"),
            Map.entry("OP * INVOKED_WITH;", "expected a method name"),
            Map.entry(
                "OP M INVOKED_WITH (SELFDEFINING) (" + "(INTEGER) 1".repeat(9) + ");",
                "at most 8 parameters"),
            Map.entry(
                "OP A NOT_A_CLASS\n\n", "line 1, column 17: expected ';', but the file ends"));

    errors.forEach(
        (text, error) -> {
          Parsed parsed = Parsed.of(text);
          assertThat(parsed.errors)
              .as(text)
              .singleElement()
              .asString()
              .startsWith("f, ")
              .contains(error);
          assertThat(parsed.primitives).as(text).isEmpty();
        });
  }

  @Test
  void whatPrecedesAnErrorStandsAndTheRestOfItsStatementIsSkipped() {
    Parsed parsed =
        Parsed.of(
            """
            CREATE OBJCLASS ::= R; OBJINST ::= MyName = (CHARVAR) 'a';
              ATTRLIST A ::= (INTEGER) 1, B ::= (INTEGER) x, C ::= (NONSENSE) 3, D ::= (INTEGER) 4;
            END;
            OP R HAS_INSTANCE b;
            """);

    assertThat(parsed.brief())
        .containsExactly("HAS_INSTANCE R.a", "HAS_VALUE R.a.A INTEGER 1", "HAS_INSTANCE R.b");
    assertThat(parsed.errors).hasSize(1);
  }

  @Test
  void aMissingEndDoesNotSwallowTheNextStatement() {
    Parsed parsed =
        Parsed.of(
            """
            OP R HAS_INSTANCE lost
            OP R HAS_INSTANCE a;
            DELETE OBJCLASS ::= R; OBJINST ::= MyName = (CHARVAR) 'a';
            S MANAGED OBJECT CLASS; PARENT IS R; ATTRLIST;
            CREATE OBJCLASS ::= S; OBJINST ::= MyName = (CHARVAR) 'b'; END;
            """);

    assertThat(parsed.brief())
        .containsExactly("HAS_INSTANCE R.a", "HAS_PARENT S R", "HAS_INSTANCE S.b");
    assertThat(parsed.errors).hasSize(3);
  }

  @Test
  void whatPassesALimitIsRefusedAndTheNextStatementIsRead() {
    String value = "OP A..F HAS_VALUE ";
    for (String statement :
        List.of(
            "OP " + "a".repeat(100_000) + " NOT_A_CLASS;",
            value + "(CHARVAR) '" + "a".repeat(Limits.STRING + 1) + "';",
            value + "(CHARVAR) " + "'aaaa' ".repeat(Limits.STRING) + ";",
            value + "(BERVAR) X'" + "00".repeat(Limits.STRING + 1) + "';",
            value + "(SELFDEFINING) (".repeat(50_000) + ";",
            value
                + "(SELFDEFINING) ("
                + ("(CHARVAR) '" + "a".repeat(30_000) + "'").repeat(40)
                + ");")) {
      Parsed parsed = Parsed.of(statement + "\nOP B NOT_A_CLASS;");

      assertThat(parsed.errors).singleElement().asString().contains("the limit of");
      assertThat(parsed.brief()).containsExactly("NOT_A_CLASS B");
    }
  }

  @Test
  void aStringAtTheLimitIsRead() {
    assertThat(Parsed.clean("OP A..F HAS_VALUE (CHARVAR) '" + "a".repeat(Limits.STRING) + "';"))
        .hasSize(1);
  }

  @Test
  void everyVerbAndTypeIsWrittenSoThatItReadsBack() {
    Parsed site = Parsed.of(Examples.SITE);
    StringBuilder text = new StringBuilder();
    site.primitives.forEach(new StatementWriter(line -> text.append(line).append('\n'))::primitive);

    assertThat(site.errors).isEmpty();
    assertThat(site.primitives).extracting(Primitive::verb).contains(Verb.values());
    assertThat(Parsed.of(text.toString()).primitives).isEqualTo(site.primitives);
  }

  @Test
  void aTimestampIsHexadecimalFloatingPoint() {
    long millis = HexFloat.toWhole(0x4BBC2F189EA29000L).orElseThrow();

    assertThat(new Value.TimeStamp(millis).instant().toString())
        .isEqualTo("1992-07-30T19:31:48.393Z");
    assertThat(HexFloat.fromWhole(millis)).isEqualTo(0x4BBC2F189EA29000L);
    assertThat(HexFloat.toWhole(0x7F10000000000000L)).isEmpty();
  }
}
