package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.jspecify.annotations.Nullable;

/**
 * Gives a JSON error to a request that Jetty refuses before any servlet sees it. Pax Web publishes
 * no {@link Server}, so this is a customizer, which meets the server with its first request.
 */
public final class UnreadableRequests implements HttpConfiguration.Customizer, AutoCloseable {
  private volatile @Nullable Server server;
  private Runnable undo = () -> {};

  @Override
  @SuppressWarnings("ReferenceEquality") // A reconfigured Pax Web makes a new server.
  public void customize(Connector connector, HttpConfiguration configuration, Request request) {
    if (server != connector.getServer()) {
      install(connector.getServer(), configuration.getRequestHeaderSize());
    }
  }

  private synchronized void install(Server target, int headerLimit) {
    close();
    ErrorHandler before = target.getErrorHandler();
    target.setErrorHandler(new JsonErrors(headerLimit));
    undo = () -> target.setErrorHandler(before);
    server = target;
  }

  @Override
  public synchronized void close() {
    undo.run();
    undo = () -> {};
  }

  private static final class JsonErrors extends ErrorHandler {
    private final int headerLimit;

    JsonErrors(int headerLimit) {
      this.headerLimit = headerLimit;
      setShowStacks(false);
      setShowServlet(false);
    }

    @Override
    public ByteBuffer badMessageError(int status, @Nullable String reason, HttpFields fields) {
      String error =
          status == HttpStatus.URI_TOO_LONG_414
                  || status == HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431
              ? "the URL and headers are over " + headerLimit + " bytes; send less"
              : "the request is not valid HTTP ("
                  + Objects.requireNonNullElse(reason, HttpStatus.getMessage(status))
                  + "); check its URL and headers";
      fields.put(HttpHeader.CONTENT_TYPE, Json.MEDIA_TYPE);
      return ByteBuffer.wrap(Json.error(error).getBytes(UTF_8));
    }
  }
}
