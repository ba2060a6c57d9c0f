package org.netfocal.gmfhs.internal.bldviews;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.bldviews.Keyword;
import org.netfocal.formats.bldviews.Statement;
import org.netfocal.gmfhs.internal.collection.Edits;

/** An exception view has no links: its candidates carry its ExceptionViewName. */
final class ExceptionViews {
  private static final Field NAME = Field.named("ExceptionViewName");
  private static final Field LIST = Field.named("ExceptionViewList");
  private static final Field FILTER = Field.named("ExceptionViewFilter");

  /** Each has two bits of the filter, from the top. */
  private static final List<Keyword> FILTERS =
      List.of(Keyword.DSF, Keyword.MF, Keyword.SAPF, Keyword.TIF, Keyword.AIPF);

  private static final int DEFAULT_FILTER = 0x4000;
  private static final Pattern MADE_UP = Pattern.compile("BLDV\\d{4}");

  private final Transaction tx;

  ExceptionViews(Transaction tx) {
    this.tx = tx;
  }

  void describe(ObjectId view, Statement statement) {
    Map<String, ObjectId> taken = new HashMap<>();
    tx.objects(view.classId()).forEach(each -> taken.put(name(each), each));
    String name = statement.value(Keyword.EXCEPTIONVIEWNAME).orElse(name(view));
    if (name.isEmpty()) {
      name = unusedName(taken.keySet());
    }
    ObjectId owner = taken.getOrDefault(name, view);
    if (!owner.equals(view)) {
      throw new InvalidInputException("the view " + tx.name(owner) + " has the name " + name);
    }
    Edits edits = new Edits(tx);
    edits.set(view, NAME, Value.of(name));
    edits.set(view, FILTER, filter(view, statement));
  }

  void place(ObjectId view, ObjectId resource, boolean candidate) {
    String name = name(view);
    List<Bytes> names = new ArrayList<>(((ListValue.IndexList) tx.value(resource, LIST)).items());
    boolean was = names.removeIf(item -> item.text().strip().equals(name));
    if (candidate) {
      names.add(Bytes.ofText(name));
    }
    if (was != candidate) {
      tx.changeField(resource, LIST, new ListValue.IndexList(names));
    }
  }

  /** A name that a site chose may be in its loader files too, so only a made-up one is removed. */
  void release(ObjectId view) {
    if (MADE_UP.matcher(name(view)).matches()) {
      tx.locate(LIST, Value.of(Bytes.ofText(name(view)))).forEach(id -> place(view, id, false));
    }
  }

  private Value filter(ObjectId view, Statement statement) {
    int bits =
        tx.value(view, FILTER) instanceof Value.AnonymousVar held && held.bytes().length() == 2
            ? (held.bytes().at(0) << Byte.SIZE) | held.bytes().at(1)
            : DEFAULT_FILTER;
    int shift = Short.SIZE;
    for (Keyword filter : FILTERS) {
      shift -= 2;
      if (statement.value(filter).isPresent()) {
        int pair = statement.is(filter, "IGNORE") ? 0 : statement.is(filter, "OFF") ? 2 : 1;
        bits = (bits & ~(3 << shift)) | (pair << shift);
      }
    }
    return Value.of(Bytes.of(ByteBuffer.allocate(2).putShort((short) bits).array()));
  }

  private String name(ObjectId view) {
    return tx.text(view, NAME).strip();
  }

  private static String unusedName(Set<String> taken) {
    return IntStream.rangeClosed(1, 9999)
        .mapToObj(number -> String.format(Locale.ROOT, "BLDV%04d", number))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException("give the view an EXCEPTIONVIEWNAME"));
  }
}
