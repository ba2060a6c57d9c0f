package org.netfocal.rest.internal.http;

import org.netfocal.api.appliance.Setting;

/** The largest bodies that the API takes, in mebibytes. */
public record Limits(int jsonMebibytes, int uploadMebibytes) {
  static final long MEBIBYTE = 1 << 20;

  /** Reads the settings of the same names. */
  public static Limits parse(String maxJsonMebibytes, String maxUploadMebibytes) {
    return new Limits(
        setting("maxJsonMebibytes", maxJsonMebibytes),
        setting("maxUploadMebibytes", maxUploadMebibytes));
  }

  static int setting(String name, String value) {
    return new Setting("rest", name, value).number(1, 1_000_000);
  }
}
