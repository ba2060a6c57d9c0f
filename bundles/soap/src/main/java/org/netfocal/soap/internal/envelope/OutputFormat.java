package org.netfocal.soap.internal.envelope;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** NetView's three ways to wrap a command's output, each with its own path and WSDL file. */
public enum OutputFormat {
  LINES("", "resp"),
  MARKUP("1", "xmlout"),
  ESCAPED_MARKUP("2", "xmloutp");

  private final String suffix;
  private final String element;

  OutputFormat(String suffix, String element) {
    this.suffix = suffix;
    this.element = element;
  }

  /** The format whose endpoint or WSDL file is at this path. */
  public static Optional<OutputFormat> at(String path) {
    return Arrays.stream(values())
        .filter(format -> path.equals(format.path()) || path.equals(format.wsdlPath()))
        .findFirst();
  }

  public String path() {
    return "/znvsoa" + suffix;
  }

  public String wsdlPath() {
    return "/znvwsdl" + suffix + ".wsdl";
  }

  String element() {
    return element;
  }

  String wrap(List<String> lines) {
    String content =
        switch (this) {
          case LINES ->
              lines.stream()
                  .map(line -> "<dl>" + XmlText.escaped(line) + "</dl>")
                  .collect(Collectors.joining());
          case MARKUP -> XmlText.fragment(String.join("", lines));
          case ESCAPED_MARKUP -> XmlText.escaped(String.join("", lines));
        };
    return "<" + element + ">" + content + "</" + element + ">";
  }
}
