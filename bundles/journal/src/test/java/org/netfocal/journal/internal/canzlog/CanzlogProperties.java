package org.netfocal.journal.internal.canzlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;
import org.netfocal.journal.internal.Fixture;
import org.netfocal.testkit.TestAuthority;

class CanzlogProperties {
  /** Few letters, so that filters often match, and also match across the ends of fields. */
  private static Arbitrary<String> words(int longest) {
    return Arbitraries.strings().withChars("ab \n\u0001é€").ofMaxLength(longest);
  }

  @Provide
  Arbitrary<List<Message>> appends() {
    Arbitrary<Map<String, String>> pairs = Arbitraries.maps(words(2), words(3)).ofMaxSize(2);
    Arbitrary<Varbind> varbind =
        Combinators.combine(words(3), words(2), words(3), words(2).injectNull(0.5))
            .as(Varbind::new);
    return Combinators.combine(
            Arbitraries.longs().map(Instant::ofEpochMilli).injectNull(0.3),
            words(1).injectNull(0.2),
            words(2).injectNull(0.2),
            Arbitraries.integers().between(0, 7).injectNull(0.2),
            words(8),
            Arbitraries.maps(words(2), pairs).ofMaxSize(2),
            Combinators.combine(words(1), varbind.list().ofMaxSize(2))
                .as(Trap::new)
                .injectNull(0.5),
            pairs)
        .as(
            (time, host, app, severity, text, data, trap, attributes) ->
                new Message(
                    trap == null ? Message.Source.IMPORT : Message.Source.TRAP,
                    time,
                    host,
                    app,
                    severity,
                    text,
                    data,
                    trap,
                    attributes))
        .list()
        .ofMaxSize(12);
  }

  @Provide
  Arbitrary<MessageFilter> filters() {
    return Combinators.combine(
            words(2).injectNull(0.4),
            words(1).injectNull(0.8),
            words(1).injectNull(0.8),
            words(2).injectNull(0.8))
        .as(MessageFilter::new);
  }

  @Property(seed = "7", tries = 400)
  void browsingStoredBytesGivesWhatFilteringTheMessagesGives(
      @ForAll @Size(max = 4) List<@From("appends") List<Message>> appends,
      @ForAll("filters") MessageFilter filter,
      @ForAll @LongRange(max = 60) long beforeId) {
    Fixture fixture = new Fixture();
    appends.forEach(messages -> fixture.journal.append(Message.TOPIC, messages));
    fixture.restart();
    List<Message> expected =
        appends.stream()
            .flatMap(List::stream)
            .limit(Math.max(0, beforeId - 1))
            .filter(filter::matches)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(expected);

    Page<Entry<Message>> page =
        new JournalCanzlog(fixture.journal, TestAuthority::new)
            .browse(TestAuthority.VIEWER, filter, beforeId, 100);

    assertThat(page.items()).extracting(Entry::value).isEqualTo(expected);
    assertThat(page.total()).isEqualTo(expected.size());
  }
}
