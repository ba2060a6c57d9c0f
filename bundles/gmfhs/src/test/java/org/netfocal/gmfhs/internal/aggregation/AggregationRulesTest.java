package org.netfocal.gmfhs.internal.aggregation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.gmfhs.internal.tables.MappingTable;

class AggregationRulesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // case, up, down, unknown, suspended, three thresholds, unknown percent, status
    "nothing below,                0, 0, 0, 0,    1,    2,    3, 100, 132",
    "all suspended,                0, 0, 0, 3,    0,    0,    0, 100, 132",
    "a default with no type,       3, 0, 0, 0,    1,   -2,    3, 100, 132",
    "unknown share reached,        0, 3, 1, 4,    1,    2,    3,  25, 132",
    "unknown share not reached,    1, 3, 1, 0,    1,    2,    3,  25, 130",
    "no exception,                 3, 0, 0, 0,    1,    2,    3, 100, 129",
    "degraded,                     3, 1, 0, 0,    1,    2,    3, 100, 133",
    "severely degraded,            3, 2, 0, 0,    1,    2,    3, 100, 134",
    "never met,                    0, 9, 0, 0,   -1,   -1,   -1, 100, 129",
    "the worst that is always met, 3, 0, 0, 0,    0,    0,   -1, 100, 134",
    "a percentage of the active,   3, 1, 0, 9, -125, -150, -200, 100, 133",
    "just under a percentage,      4, 1, 0, 0, -125, -150, -200, 100, 129",
    "a hundred percent,            0, 2, 0, 1, -125, -150, -200, 100, 130",
    "a meaningless threshold,      0, 2, 0, 0,  -50, -201,   -3, 100, 129"
  })
  void theFirstRuleThatAppliesGivesTheStatus(
      String name,
      int up,
      int down,
      int unknown,
      int suspended,
      int degraded,
      int severelyDegraded,
      int unsatisfactory,
      int unknownPercent,
      int status) {
    Counts counts =
        reals(up, 129, false)
            .plus(reals(down, 130, false))
            .plus(reals(unknown, 132, false))
            .plus(reals(suspended, 130, true));
    Thresholds thresholds = new Thresholds(degraded, severelyDegraded, unsatisfactory);

    assertThat(AggregationRules.rule(counts, thresholds, List.of(), unknownPercent).status())
        .isEqualTo(status);
  }

  @Test
  void aPriorityDegradesThatManyLevels() {
    Thresholds never = new Thresholds(-1, -1, -1);
    Counts parent = AggregationRules.contribution(130, true, 0, false, 2);

    assertThat(Stream.iterate(parent, Counts::oneLevelUp).limit(3))
        .extracting(counts -> AggregationRules.rule(counts, never, List.of(), 100).status())
        .containsExactly(133, 133, 129);
  }

  @Test
  void theExceptionStatesDependOnTheClass() {
    assertThat(exceptions(true))
        .containsExactly(130, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161);
    assertThat(exceptions(false))
        .containsExactly(130, 133, 134, 152, 153, 154, 155, 156, 157, 158, 159);
  }

  private static IntStream exceptions(boolean managed) {
    String className = managed ? "GMFHS_Managed_Real_Objects_Class" : "Pump";
    return IntStream.range(0, 256)
        .filter(MappingTable.shipped().mapping(className, () -> "x", () -> "x")::isException);
  }

  private static Counts reals(int count, int status, boolean suspended) {
    return Collections.nCopies(
            count, AggregationRules.contribution(status, status == 130, 0, suspended, 0))
        .stream()
        .reduce(Counts.NONE, Counts::plus);
  }
}
