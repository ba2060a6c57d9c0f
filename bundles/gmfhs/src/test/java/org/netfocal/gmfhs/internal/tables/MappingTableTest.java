package org.netfocal.gmfhs.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTableTest {
  @Property(seed = "4370", tries = 50)
  void cardsMayBreakAnywhereInAnyEncoding(@ForAll long seed) {
    Random random = new Random(seed);
    String name = "N".repeat(1 + random.nextInt(60));
    String statement =
        "         DUIFSMTE CLASS=Pump,MYNAME="
            + name
            + "*,XCPT=(UNSAT,DS140,INTER),STGRP3=(DS140,UNSAT)";
    StringBuilder cards = new StringBuilder("* comment\r\nDUIFSMT  CSECT\r\n");
    while (statement.length() > 71) {
      cards.append(statement, 0, 71).append("X00000100\r\n");
      statement = " ".repeat(15) + statement.substring(71);
    }
    cards
        .append(statement)
        .append(statement.length() < 60 ? " a remark" : "")
        .append("\r\nLAST     DUIFSMTE END\r\n");
    Charset charset = Charset.forName(random.nextBoolean() ? "UTF-16" : "UTF-8");

    MappingTable table =
        new SiteTables(Map.of()).with("DUIFSMT", cards.toString().getBytes(charset)).mappings();

    StatusMapping mapping = table.mapping("Pump", () -> name + "1", () -> "");
    assertThat(mapping.exceptions()).containsExactly(130, 140, 131);
    assertThat(mapping.groupsOf(140)).isEqualTo(0b100);
    assertThat(table.mapping("Pump", () -> "other", () -> "").exceptions()).isEmpty();
  }

  @Test
  void theFirstEntryThatFitsWins() {
    MappingTable table =
        new MappingTable(
            List.of(
                " DUIFSMTE CLASS=ALL,XCPT=UNSAT",
                " DUIFSMTE CLASS=T4NODE,RESOURCE=A*,   C",
                "   XCPT=(UNKWN)",
                " DUIFSMTE CLASS=ALL"));

    assertThat(table.mapping("1.3.18.0.0.1844", () -> "x", () -> "AB").exceptions())
        .containsExactly(132);
    assertThat(table.mapping("1.3.18.0.0.1844", () -> "AB", () -> "x").exceptions())
        .containsExactly(130);
    assertThat(table.warnings()).singleElement().asString().contains("line 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DUIFSMTE CLASS=A,XCPT=(BROKEN)|is not a status",
        "DUIFSMTE XCPT=(UNSAT)|CLASS= is missing",
        "DUIFSMTE CLASS=A,MYNAME=A*B|only at its end",
        "DUIFSMTE CLASS=A,STGRP9=(UNSAT)|STGRP9 is not a keyword",
        "DUIFSMTE CLASS=A,|the file ends"
      })
  void aMistakeIsNamedByLine(String statement, String cause) {
    assertThatThrownBy(() -> new MappingTable(List.of("* first", statement)))
        .hasMessageContainingAll("DUIFSMT, line 2", cause);
  }
}
