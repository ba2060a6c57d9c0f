package org.netfocal.journal.internal.codec;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** Stores a message. Text, host and trap OID come first, where {@link EncodedFilter} reads them. */
public final class MessageCodec implements Codec<Message> {
  /** A source is stored as its place here, so a new one goes at the end. */
  private static final List<Message.Source> SOURCES =
      List.of(
          Message.Source.SYSLOG,
          Message.Source.TRAP,
          Message.Source.IMPORT,
          Message.Source.INTERNAL);

  private static final int NO_SEVERITY = 0xFF;

  @Override
  public Topic<Message> topic() {
    return Message.TOPIC;
  }

  @Override
  public int formatVersion() {
    return 1;
  }

  @Override
  public void write(Message message, RecordWriter out) {
    Trap trap = message.trap();
    Integer severity = message.severity();
    Instant time = message.time();
    out.text(message.text())
        .optionalText(message.host())
        .optionalText(trap == null ? null : trap.oid())
        .optionalText(message.app())
        .octet(SOURCES.indexOf(message.source()))
        .octet(severity == null ? NO_SEVERITY : severity)
        .octet(time == null ? 0 : 1);
    if (time != null) {
      out.signed(time.toEpochMilli());
    }
    if (trap != null) {
      out.unsigned(trap.varbinds().size());
      for (Varbind varbind : trap.varbinds()) {
        out.text(varbind.oid()).text(varbind.type()).text(varbind.value());
        out.optionalText(varbind.hex());
      }
    }
    out.unsigned(message.structuredData().size());
    message.structuredData().forEach((id, values) -> writePairs(values, out.text(id)));
    writePairs(message.attributes(), out);
  }

  @Override
  public Message read(RecordReader in) {
    String text = in.text();
    String host = in.optionalText();
    String trapOid = in.optionalText();
    String app = in.optionalText();
    Message.Source source = SOURCES.get(in.octet());
    int severity = in.octet();
    Instant time = in.octet() == 0 ? null : Instant.ofEpochMilli(in.signed());
    Trap trap = trapOid == null ? null : new Trap(trapOid, readVarbinds(in));
    Map<String, Map<String, String>> structuredData = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      structuredData.put(in.text(), readPairs(in));
    }
    return new Message(
        source,
        time,
        host,
        app,
        severity == NO_SEVERITY ? null : severity,
        text,
        structuredData,
        trap,
        readPairs(in));
  }

  private static List<Varbind> readVarbinds(RecordReader in) {
    List<Varbind> varbinds = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      varbinds.add(new Varbind(in.text(), in.text(), in.text(), in.optionalText()));
    }
    return varbinds;
  }

  private static void writePairs(Map<String, String> pairs, RecordWriter out) {
    out.unsigned(pairs.size());
    pairs.forEach((name, value) -> out.text(name).text(value));
  }

  private static Map<String, String> readPairs(RecordReader in) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      pairs.put(in.text(), in.text());
    }
    return pairs;
  }
}
