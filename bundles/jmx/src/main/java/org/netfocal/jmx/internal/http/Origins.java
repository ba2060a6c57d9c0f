package org.netfocal.jmx.internal.http;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.servlet.http.HttpServletRequest;

/**
 * Tells the requests that another site made a browser send. The browser adds the password that it
 * remembers to those too.
 */
public final class Origins {
  private static final String FETCH_SITE = "Sec-Fetch-Site";
  private static final List<String> SOURCES = List.of("Origin", "Referer");
  private static final Pattern ORIGIN = Pattern.compile("(?i)https?://[^/?#]+");

  private final Set<String> own;

  /** Trusts the origin that a request is addressed to, and these. */
  public Origins(Set<String> own) {
    this.own = own.stream().flatMap(url -> originOf(url).stream()).collect(Collectors.toSet());
  }

  /** Refuses a request that shows any sign of another origin. */
  void check(HttpServletRequest request) {
    String site = request.getHeader(FETCH_SITE);
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      throw new SecurityException("a request from another site is refused");
    }
    Optional<String> addressed = originOf(request.getRequestURL().toString());
    for (String header : SOURCES) {
      for (String value : Collections.list(request.getHeaders(header))) {
        Optional<String> source = originOf(value);
        if (source.isEmpty() || !(source.equals(addressed) || own.contains(source.get()))) {
          throw new SecurityException(
              "the "
                  + header
                  + " is not this server's; if it is, add it to the setting ownOrigins");
        }
      }
    }
  }

  /**
   * Whether a request that has passed the check may be forged all the same. A page can make a
   * browser send a GET with no Referer, and over plain HTTP that has no Sec-Fetch-Site either.
   */
  static boolean mayBeForged(HttpServletRequest request) {
    String site = request.getHeader(FETCH_SITE);
    if (site != null) {
      return !site.equals("same-origin");
    }
    return Objects.toString(request.getHeader("User-Agent"), "").startsWith("Mozilla/")
        && SOURCES.stream().allMatch(header -> request.getHeader(header) == null);
  }

  /** The scheme, host and port of a URL, spelt in one way. */
  private static Optional<String> originOf(String url) {
    Matcher origin = ORIGIN.matcher(url);
    if (!origin.lookingAt()) {
      return Optional.empty();
    }
    String text = origin.group().toLowerCase(Locale.ROOT);
    return Optional.of(text.replaceFirst(text.startsWith("https") ? ":443$" : ":80$", ""));
  }
}
