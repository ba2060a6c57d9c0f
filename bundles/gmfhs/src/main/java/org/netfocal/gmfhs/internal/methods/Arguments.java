package org.netfocal.gmfhs.internal.methods;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.gmfhs.internal.model.SourceStatus;

/**
 * The parameters of a call, read in order. They are separate items, or packed in one AnonymousVar
 * as a program on z/OS lays them out.
 */
final class Arguments {
  private static final int TIME_LENGTH = 17;
  private static final Pattern QUOTED_CLASS = Pattern.compile("'(.+?)'\\.(.+)");

  private final RodmView view;
  private final String usage;
  private final Deque<Value> items;
  private final @Nullable ByteBuffer packed;

  /** {@code usage} completes "give". */
  Arguments(MethodContext call, String usage) {
    this.view = call;
    this.usage = usage;
    this.items = new ArrayDeque<>(call.shortLivedParameters().items());
    this.packed =
        items.size() == 1 && items.getFirst() instanceof Value.AnonymousVar block
            ? ByteBuffer.wrap(block.bytes().toArray())
            : null;
  }

  RodmException bad() {
    return Refusal.BAD_PARAMETERS.because("the parameters are not valid; give " + usage);
  }

  /** True for LINK and false for UNLINK. */
  boolean operation() {
    Value item = next();
    String word =
        item instanceof Value.CharVar text ? text.text().strip() : String.valueOf(number(item));
    return switch (word.toUpperCase(Locale.ROOT)) {
      case "LINK", "1" -> true;
      case "UNLINK", "2" -> false;
      default -> throw bad();
    };
  }

  int integer() {
    return packed == null ? number(next()) : ByteBuffer.wrap(bytes(Integer.BYTES)).getInt();
  }

  boolean flag() {
    return (packed == null ? number(next()) : ByteBuffer.wrap(bytes(Short.BYTES)).getShort()) != 0;
  }

  /** Packed, a CharVar has its length first, and here runs up to a final flag. */
  Instant timeBeforeFlag() {
    if (packed == null) {
      return time();
    }
    bytes(Short.BYTES);
    return parseTime(text(packed.remaining() - Short.BYTES));
  }

  Instant time() {
    if (packed != null) {
      return parseTime(text(TIME_LENGTH));
    }
    if (next() instanceof Value.CharVar text) {
      return parseTime(text.text());
    }
    throw bad();
  }

  /** Packed EBCDIC text, without its padding. */
  String text(int length) {
    return Bytes.of(bytes(length)).text().replace('\0', ' ').strip();
  }

  ObjectId object() {
    return optionalObject().orElseThrow(this::bad);
  }

  /** Empty for a blank item, or at the end. */
  Optional<ObjectId> optionalObject() {
    Value item =
        packed == null ? items.poll() : new ObjectId(ByteBuffer.wrap(bytes(Long.BYTES)).getLong());
    if (item == null || (item instanceof Value.CharVar blank && blank.text().trim().isEmpty())) {
      return Optional.empty();
    }
    if (item instanceof Value.CharVar name) {
      return Optional.of(named(name.text().strip()));
    }
    if (!(item instanceof ObjectId id)) {
      throw bad();
    }
    if (!view.exists(id)) {
      throw Refusal.NO_SUCH_OBJECT.because("no object has the ID %016X".formatted(id.value()));
    }
    return Optional.of(id);
  }

  void end() {
    if (!items.isEmpty()) {
      throw bad();
    }
  }

  /** The class ends at the first period that leaves the name of an object. */
  private ObjectId named(String name) {
    if (name.indexOf('.') < 0) {
      throw Refusal.BAD_PARAMETERS.because(name + " is not of the form Class.Object");
    }
    Matcher quoted = QUOTED_CLASS.matcher(name);
    Optional<ObjectId> found =
        quoted.matches() ? find(quoted.group(1), quoted.group(2)) : Optional.empty();
    for (int dot = name.indexOf('.');
        found.isEmpty() && dot > 0;
        dot = name.indexOf('.', dot + 1)) {
      found = find(name.substring(0, dot), name.substring(dot + 1));
    }
    return found.orElseThrow(() -> Refusal.NO_SUCH_OBJECT.because(name + " does not exist"));
  }

  private Optional<ObjectId> find(String className, String object) {
    boolean quoted = object.length() > 2 && object.startsWith("'") && object.endsWith("'");
    return view.findObject(
        Entity.ofClass(className), quoted ? object.substring(1, object.length() - 1) : object);
  }

  private Instant parseTime(String text) {
    return SourceStatus.parse(text).orElseThrow(this::bad);
  }

  private byte[] bytes(int length) {
    if (packed == null || length < 0 || packed.remaining() < length) {
      throw bad();
    }
    byte[] bytes = new byte[length];
    packed.get(bytes);
    return bytes;
  }

  private Value next() {
    if (items.isEmpty()) {
      throw bad();
    }
    return items.removeFirst();
  }

  private int number(Value item) {
    if (item instanceof Value.Int number) {
      return number.value();
    }
    if (item instanceof Value.Smallint number) {
      return number.value();
    }
    throw bad();
  }
}
