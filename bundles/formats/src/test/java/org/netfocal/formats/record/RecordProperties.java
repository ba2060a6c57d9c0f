package org.netfocal.formats.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class RecordProperties {
  @Property(seed = "1", tries = 300)
  void readsWhatWasWritten(@ForAll long number, @ForAll String text, @ForAll byte[] bytes) {
    RecordWriter out = new RecordWriter(0).unsigned(number).signed(number).text(text).bytes(bytes);
    RecordReader in = new RecordReader(out.optionalText(null).optionalText(text).toByteArray());

    assertThat(in.unsigned()).isEqualTo(number);
    assertThat(in.signed()).isEqualTo(number);
    assertThat(in.text()).isEqualTo(text);
    assertThat(in.bytes()).isEqualTo(bytes);
    assertThat(in.optionalText()).isNull();
    assertThat(in.optionalText()).isEqualTo(text);
    assertThat(in.hasMore()).isFalse();
  }

  @Property(seed = "2", tries = 100)
  void reportsARecordThatIsCutShort(@ForAll String text) {
    byte[] whole = new RecordWriter().text(text).toByteArray();

    assertThatThrownBy(() -> new RecordReader(Arrays.copyOf(whole, whole.length - 1)).text())
        .hasMessageContaining("is damaged at offset");
  }

  @Property(seed = "3", tries = 300)
  void keysSortAsTheirNumbersDo(@ForAll @LongRange long a, @ForAll @LongRange long b) {
    assertThat(Integer.signum(Arrays.compareUnsigned(Keys.of(a), Keys.of(b))))
        .isEqualTo(Long.compare(a, b));
  }
}
