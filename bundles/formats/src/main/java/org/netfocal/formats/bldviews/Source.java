package org.netfocal.formats.bldviews;

import java.util.List;

/**
 * Where in RODM one kind of resource is kept.
 *
 * @param classes the names that its class may have; empty if only its resource type is known
 * @param resourceType the type that tells it from the others of its class; empty for any
 * @param prefix what stands before the name of a major node, such as {@code XCA.}; or empty
 * @param mixed whether the class also holds other kinds, which the manuals do not tell apart
 */
public record Source(
    Origin origin, List<String> classes, String resourceType, String prefix, boolean mixed) {

  /** Who makes such resources. */
  public enum Origin {
    GMFHS("GMFHS"),
    SHADOW("GMFHS"),
    SITE("the site"),
    TOPOLOGY("the SNA topology manager"),
    MULTISYSTEM("MultiSystem Manager"),
    LAN("LAN Network Manager"),
    TME("Tivoli Management Environment"),
    NETWARE("NetWare management");

    private final String label;

    Origin(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public boolean isRetired() {
      return this == LAN || this == TME || this == NETWARE;
    }

    /** Whether names are put in upper case before they are looked for. */
    public boolean hasUpperCaseNames() {
      return this == SHADOW || this == TOPOLOGY;
    }
  }

  public Source {
    classes = List.copyOf(classes);
  }

  static Source of(Origin origin, String... classes) {
    return new Source(origin, List.of(classes), "", "", false);
  }

  Source ofType(String type) {
    return new Source(origin, classes, type, prefix, mixed);
  }

  Source prefixed(String start) {
    return new Source(origin, classes, resourceType, start, mixed);
  }

  Source amongOthers() {
    return new Source(origin, classes, resourceType, prefix, true);
  }
}
