package org.netfocal.security.internal.login;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.KeyGenerator;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import org.netfocal.formats.record.RecordWriter;

/** Quick stand-ins for secrets, under a key that exists only in this component's memory. */
final class Fingerprints {
  private static final String ALGORITHM = "HmacSHA256";

  private final SecretKey key;

  Fingerprints() {
    try {
      key = KeyGenerator.getInstance(ALGORITHM).generateKey();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks " + ALGORITHM, e);
    }
  }

  String of(String... parts) {
    RecordWriter record = new RecordWriter();
    Arrays.stream(parts).forEach(record::text);
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      return HexFormat.of().formatHex(mac.doFinal(record.toByteArray()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks " + ALGORITHM, e);
    }
  }
}
