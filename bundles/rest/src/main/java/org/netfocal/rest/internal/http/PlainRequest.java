package org.netfocal.rest.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A request as CXF gets it: with its body in hand, and without the media types. The route alone
 * decides what a body is, so nothing may take it for a form or for MIME parts.
 */
final class PlainRequest extends HttpServletRequestWrapper {
  private static final String BYTES = "application/octet-stream";

  private final InputStream body;

  PlainRequest(HttpServletRequest request, InputStream body) {
    super(request);
    this.body = body;
  }

  @Override
  public String getContentType() {
    return BYTES;
  }

  @Override
  public @Nullable String getCharacterEncoding() {
    return null;
  }

  @Override
  public @Nullable String getHeader(String name) {
    Enumeration<String> values = getHeaders(name);
    return values.hasMoreElements() ? values.nextElement() : null;
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "content-type" -> Collections.enumeration(List.of(BYTES));
      case "accept" -> Collections.enumeration(List.of("*/*"));
      default -> super.getHeaders(name);
    };
  }

  @Override
  public ServletInputStream getInputStream() {
    return new ServletInputStream() {
      private boolean finished;

      @Override
      public int read() throws IOException {
        return noted(body.read());
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return noted(body.read(buffer, offset, length));
      }

      private int noted(int result) {
        finished = result < 0;
        return result;
      }

      @Override
      public boolean isFinished() {
        return finished;
      }

      @Override
      public boolean isReady() {
        return true;
      }

      @Override
      public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("the body has been received already");
      }
    };
  }
}
