package org.netfocal.jmx.internal.jolokia;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.management.ObjectName;
import javax.management.openmbean.CompositeData;
import javax.management.openmbean.TabularData;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an MBean's live objects from Jolokia. It would call any of their methods that a request's
 * path names, which turns a read into an operation that is neither checked nor audited.
 */
final class PlainData {
  private static final List<Class<?>> PLAIN =
      List.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          Date.class,
          ObjectName.class,
          CompositeData.class,
          TabularData.class);

  private PlainData() {}

  /**
   * The value, with each object that is neither open data nor a collection replaced by its text.
   */
  static @Nullable Object of(@Nullable Object value) {
    return of(value, RequestBody.MAX_DEPTH);
  }

  private static @Nullable Object of(@Nullable Object value, int depthLeft) {
    if (value == null || isPlain(value.getClass())) {
      return value;
    }
    if (depthLeft == 0) {
      return "...";
    }
    Object members = value instanceof Object[] array ? Arrays.asList(array) : value;
    if (members instanceof Collection<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(of(item, depthLeft - 1)));
      return copy;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(String.valueOf(key), of(item, depthLeft - 1)));
      return copy;
    }
    return value.toString();
  }

  private static boolean isPlain(Class<?> type) {
    return type.isArray()
        ? isPlain(type.getComponentType())
        : type.isPrimitive() || PLAIN.stream().anyMatch(plain -> plain.isAssignableFrom(type));
  }
}
