package org.netfocal.gmfhs.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Value;
import org.netfocal.testkit.TestAuthority;

class SpecificationTest {
  private static Site site;

  @BeforeAll
  static void loadThings() {
    site = new Site();
    site.load(
        """
        Thing MANAGED OBJECT CLASS; PARENT IS UniversalClass;
          ATTRLIST Label CHARVAR, Size INTEGER, Small SMALLINT, Ratio FLOATING,
            Flags ANONYMOUSVAR, Tags INDEXLIST, Peer OBJECTLINK; END;
        OP Part HAS_PARENT Thing; OP Part HAS_INSTANCE p;
        CREATE OBJCLASS ::= Thing; OBJINST ::= MyName = (CHARVAR) 'a'; ATTRLIST
          Label ::= (CHARVAR) 'Core-11', Size ::= (INTEGER) -5, Small ::= (SMALLINT) 7,
          Flags ::= (ANONYMOUSVAR) X'A000',
          Tags ::= (INDEXLIST) ((CHARVAR) 'RED     ' (CHARVAR) 'BIG'); END;
        CREATE OBJCLASS ::= Thing; OBJINST ::= MyName = (CHARVAR) 'b'; ATTRLIST
          Label ::= (CHARVAR) 'edge.2', Size ::= (INTEGER) 10, Flags ::= (ANONYMOUSVAR) X'20',
          Tags ::= (INDEXLIST) ((CHARVAR) 'RED'); END;
        CREATE OBJCLASS ::= Thing; OBJINST ::= MyName = (CHARVAR) 'c'; ATTRLIST
          Label ::= (CHARVAR) '\\d+', Size ::= (INTEGER) 9; END;
        """);
    site.set("Thing", "c", "Ratio", new Value.Floating(0.5));
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          |Thing|MyName|*|.CONTAINS.                 => abc
          |Thing|Size|9|10|.EQ.                      => bc
          |Thing|Size|9|.NE.                         => ab
          |Thing|Size|9|.LT.                         => a
          |Thing|Size|9|.LE.                         => ac
          |Thing|Size|9|.GT.                         => b
          |Thing|Size|9|.GE.                         => bc
          |Thing|Small|7|.EQ.                        => a
          |Thing|Ratio|0.25|.GT.                     => c
          |Thing|Label|core*|.CONTAINS.              => a
          |Thing|Label|core*|.CONTAINS=.             => ''
          |Thing|Label|core*|.NCONTAINS.             => bc
          |Thing|Label|core*|.NCONTAINS=.            => abc
          |Thing|Label|core|.CONTAINS.               => ''
          |Thing|Label|Core-??|.EQ.                  => a
          |Thing|Label|core-11|.EQ.                  => ''
          |Thing|Label|Core.11|Core.*|.EQ.           => ''
          |Thing|Label|D|.LT.                        => a
          |Thing|Label|\\ore|.CONTAINS=.             => a
          |Thing|Label|\\^[c-e][^a-c]|.CONTAINS.     => ab
          |Thing|Label|\\-1[2]$|.EQ.                 => a
          |Thing|Label|\\[12]$|.EQ.                  => ab
          |Thing|Label|\\^(e.g)[1,2]e|.EQ.           => b
          |Thing|Label|\\1{2,}|.EQ.                  => a
          |Thing|Label|\\\\d|.EQ.                    => bc
          |Thing|Label|\\\\.|.EQ.                    => b
          |Thing|Label|+\\d+|.EQ.                    => c
          |Thing|Flags|00100000|.EQ.                 => b
          |Thing|Flags|001|.CONTAINS.                => ab
          |Thing|Flags|1|.NCONTAINS.                 => bc
          |Thing|Tags|RED|.EQ.                       => ab
          |Thing|Tags|b*|.CONTAINS.                  => a
          /Thing/Size/0/.GT./Thing/Tags/RED/.EQ./.AND. => b
          ;Thing;Size;9;.EQ;;Part;MyName;p;.EQ.;.OR.;  => cp
          """)
  void selects(String specification, String expected) {
    assertThat(String.join("", select(specification)).replaceAll("(Thing|Part)\\.", ""))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          |                                          => there is no condition
          Thing|Size|9|.EQ.                          => separated by the first character
          |Thing|Size|9                              => character 2 of the specification: this
          |Thing|Size|.EQ.                           => character 13 of the specification: .EQ.
          |Thing|Size|9|.EQ.|.AND.                   => .AND. needs two conditions
          |Thing|Size|9|.EQ.|Thing|Size|1|.EQ.       => 2 conditions are left
          |Think|Size|9|.EQ.                         => there is no class Think
          |Thing|Sise|9|.EQ.                         => Thing has no field Sise
          |Thing|Size|9*|.EQ.                        => is not a number of type Integer
          |Thing|Small|40000|.EQ.                    => is not a number of type Smallint
          |Thing|Flags|80|.EQ.                       => is not a string of bits
          |Thing|Peer|a|.EQ.                         => ObjectLink cannot be compared
          |Thing|Label|\\(a|.EQ.                     => the regular expression (a is wrong
          |Thing|Label|\\[a|.EQ.                     => ends inside square brackets
          |Thing|Label|\\a{256}|.EQ.                 => above the limit of 255
          |Thing|Label|\\((a{99}){99}){99}|.EQ.      => multiply out past the limit
          """)
  void refuses(String specification, String cause) {
    assertThatThrownBy(() -> select(specification))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anExpressionThatWouldBacktrackForEverGivesItsAnswer() {
    assertThat(TextPattern.compile("\\^(a*)*(a+)+b", true).test("a".repeat(30_000))).isFalse();
  }

  @Property(seed = "7", tries = 2000)
  void anyPatternCompilesOrIsRefused(@ForAll("patterns") String pattern, @ForAll boolean anyCase) {
    try {
      Predicate<String> test = TextPattern.compile("\\" + pattern, anyCase);
      if (anyCase) {
        assertThat(test.test("a1b")).isEqualTo(test.test("A1B"));
      }
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("the regular expression ");
    }
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.strings().withChars("aB19[]{}(),-^$.*+?|\\:\u1C80").ofMaxLength(12);
  }

  private static List<String> select(String specification) {
    return site.collections.preview(TestAuthority.VIEWER, specification, 100).items();
  }
}
