package org.netfocal.intake.internal.tcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netfocal.intake.internal.flow.Drop;

class FramerTest {
  private final List<String> messages = new ArrayList<>();
  private final List<Drop> drops = new ArrayList<>();
  private final Framer framer =
      new Framer(40, bytes -> messages.add(new String(bytes, UTF_8)), drops::add);

  @Property(tries = 200, seed = "5")
  void framingsMixFreelyHoweverTheStreamIsSplit(@ForAll long seed) {
    List<String> lines =
        List.of(
            "<13>a: x",
            "404 not found",
            "7",
            "12 <b>bold</b>",
            "2026-06-01 up",
            "9 <1",
            "1073741824 bytes free");
    List<String> counted = List.of("<13>61 \u00b0C", "<0>two\nlines", "<191>1 - - - - - - 5 <13>x");
    Random random = new Random(seed);
    List<String> expected = new ArrayList<>();
    StringBuilder stream = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      boolean count = random.nextBoolean();
      String message =
          count
              ? counted.get(random.nextInt(counted.size()))
              : lines.get(random.nextInt(lines.size()));
      expected.add(message);
      stream.append(count ? message.getBytes(UTF_8).length + " " + message : message + "\n");
    }
    byte[] bytes = stream.toString().getBytes(UTF_8);
    messages.clear();

    for (int at = 0, length; at < bytes.length; at += length) {
      length = Math.min(1 + random.nextInt(30), bytes.length - at);
      framer.feed(ByteBuffer.wrap(bytes, at, length));
    }

    assertThat(messages).isEqualTo(expected);
    assertThat(framer.inFrame()).isFalse();
  }

  @Test
  void strayTrailersBetweenFramesAreNoMessages() {
    feed("5 <13>a\n5 <13>b\r\n\n<13>c\0<13>d\0e\n");

    assertThat(messages).containsExactly("<13>a", "<13>b", "<13>c", "<13>d\0e");
  }

  @Test
  void aCountingSenderMayLeaveOutThePriority() {
    feed("5 <13>a4 bare5 <13>b");

    assertThat(messages).containsExactly("<13>a", "bare", "<13>b");
  }

  @Test
  void aLongMessageIsCutAndTheNextIsWhole() {
    String longer = "<13>" + "x".repeat(96);

    feed(longer + "\n100 " + longer + "<13>next\n");

    assertThat(messages)
        .containsExactly(longer.substring(0, 40), longer.substring(0, 40), "<13>next");
    assertThat(drops).containsExactly(Drop.TRUNCATED, Drop.TRUNCATED);
  }

  @Test
  void aLineWithNoEndClosesTheStream() {
    assertThat(feed("x".repeat(Framer.LONGEST_FRAME))).isTrue();
    assertThat(feed("x")).isFalse();
    assertThat(drops).containsExactly(Drop.TRUNCATED, Drop.FRAME_TOO_LARGE);
  }

  @Test
  void atTheEndALineIsKeptButAShortCountedFrameIsNot() {
    feed("12 fans");
    assertThat(framer.finish()).isTrue();
    feed("30 <13>short");
    assertThat(framer.finish()).isFalse();

    assertThat(messages).containsExactly("12 fans");
  }

  private boolean feed(String text) {
    return framer.feed(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }
}
