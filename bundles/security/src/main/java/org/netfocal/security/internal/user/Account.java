package org.netfocal.security.internal.user;

import java.util.Locale;
import org.netfocal.api.security.Role;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** A user as stored. */
public record Account(String name, Role role, PasswordHash password) {
  /** What a name is looked up by, as names match in any case. */
  public static String keyOf(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  public String key() {
    return keyOf(name);
  }

  byte[] encode() {
    RecordWriter record = new RecordWriter().text(name).text(role.label());
    password.write(record);
    return record.toByteArray();
  }

  static Account decode(byte[] bytes) {
    RecordReader record = new RecordReader(bytes);
    return new Account(record.text(), Role.parse(record.text()), PasswordHash.read(record));
  }
}
