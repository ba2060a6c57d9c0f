package org.netfocal.journal.internal.codec;

import org.netfocal.api.journal.Topic;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** The stored form of one topic's values. A change to it needs a new format version. */
public interface Codec<T> {
  Topic<T> topic();

  int formatVersion();

  void write(T value, RecordWriter out);

  T read(RecordReader in);
}
