package org.netfocal.journal.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netfocal.api.alert.AlertOrigin;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** Format 1, byte for byte. If one of these fails, stored journals would be misread. */
class StoredFormatTest {
  private static <T> void assertStoredAs(Codec<T> codec, T value, String hex) {
    RecordWriter out = new RecordWriter();
    codec.write(value, out);

    assertThat(HexFormat.of().formatHex(out.toByteArray())).isEqualTo(hex.replace(" ", ""));
    assertThat(codec.read(new RecordReader(out.toByteArray()))).isEqualTo(value);
  }

  @Test
  void message() {
    assertStoredAs(
        new MessageCodec(),
        new Message(
            Message.Source.TRAP,
            Instant.ofEpochMilli(1),
            "h",
            "a",
            3,
            "t",
            Map.of("i", Map.of("n", "v")),
            new Trap("1", List.of(new Varbind("2", "I", "7", null))),
            Map.of("k", "w")),
        "0174 0268 0231 0261 01 03 0102 01 0132 0149 0137 00 01 0169 01 016e 0176 01 016b 0177");
  }

  @Test
  void resourceEvent() {
    assertStoredAs(
        new ResourceEventCodec(),
        new ResourceEvent(
            ResourceEvent.Kind.SEEN,
            List.of(new ResourceName("r", "T")),
            0,
            Instant.ofEpochMilli(2)),
        "02 01 0172 0154 00 04");
  }

  @Test
  void resourceEventOfAnSnaAlert() {
    assertStoredAs(
        new ResourceEventCodec(),
        new ResourceEvent(
            ResourceEvent.Kind.ALERT,
            List.of(new ResourceName("r", "T")),
            1,
            Instant.ofEpochMilli(2),
            new AlertOrigin("D", Instant.ofEpochMilli(1), true, List.of("m"))),
        "80 01 0172 0154 01 04 0144 07 02 01 016d");
  }

  @Test
  void auditRecord() {
    assertStoredAs(new AuditCodec(), new AuditRecord("u", "o", "a", true), "0175 016f 0161 01");
  }
}
