package org.netfocal.jmx.internal.jolokia;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.management.AttributeNotFoundException;
import javax.management.InstanceNotFoundException;
import javax.management.MBeanException;
import javax.management.ReflectionException;
import javax.management.RuntimeOperationsException;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.NotAuthorizedException;

/** The answers of the Jolokia protocol. Their status is in the JSON, and none has a stack trace. */
public final class Answers {
  private Answers() {}

  static Map<String, Object> value(@Nullable Object value) {
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("value", value);
    answer.put("status", 200);
    return answer;
  }

  /** An answer that explains a failure. */
  public static Map<String, Object> error(Exception failure) {
    Exception cause = failure instanceof MBeanException e ? e.getTargetException() : failure;
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("error_type", cause.getClass().getName());
    answer.put(
        "error",
        cause instanceof InstanceNotFoundException
            ? "there is no such MBean: " + cause.getMessage()
            : Objects.toString(cause.getMessage(), cause.getClass().getName()));
    answer.put("status", status(cause));
    return answer;
  }

  /** The HTTP status, which Jolokia's statuses follow, for a failure. */
  public static int status(Exception failure) {
    if (failure instanceof LoginFailedException login) {
      return login.retryAfter().isZero() ? 401 : 429;
    }
    if (failure instanceof SecurityException || failure instanceof NotAuthorizedException) {
      return 403;
    }
    if (failure instanceof LimitExceededException) {
      return 413;
    }
    if (failure instanceof IllegalArgumentException
        || failure instanceof InvalidInputException
        || failure instanceof RuntimeOperationsException) {
      return 400;
    }
    if (failure instanceof InstanceNotFoundException
        || failure instanceof AttributeNotFoundException
        || failure instanceof ReflectionException) {
      return 404;
    }
    return failure instanceof UnavailableException ? 503 : 500;
  }
}
