package org.netfocal.rodm.internal.view;

import java.util.List;
import org.netfocal.api.Page;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.Value;

/** RODMView's search of an index. */
final class Locate {
  private enum KeyType {
    CHARVAR,
    INDEXLIST,
    INDEXHEX
  }

  private record Found(int count, List<String> headings) {}

  private Locate() {}

  static int run(Rodm rodm, Invocation invocation) {
    Operands operands =
        invocation.operands().allow(1, "FIELD", "FIELDID", "VALUE", "TYPE", "DETAIL", "LIMIT");
    Field field = new Targets(operands, "").field();
    String text = operands.required("VALUE");
    Value key =
        switch (Choices.of(operands, "TYPE", KeyType.CHARVAR)) {
          case CHARVAR -> Value.of(text);
          case INDEXLIST -> Value.of(Bytes.ofText(text));
          case INDEXHEX -> Value.of(Bytes.ofHex(text));
        };
    long most = Choices.yes(operands, "DETAIL", true) ? Page.MAX_LIMIT + 1 : 0;
    LimitedLines answer = new LimitedLines(invocation, Query.DEFAULT_LINES);
    Found found =
        rodm.read(
            invocation.caller(),
            view -> {
              List<ObjectId> objects = view.locate(field, key);
              return new Found(
                  objects.size(),
                  objects.stream().limit(most).map(id -> EntityReport.heading(view, id)).toList());
            });
    int returnCode = answer.upToLimit(() -> found.headings().forEach(answer));
    invocation.say("EKGV0000I Found " + found.count() + " (0/0)");
    return returnCode;
  }
}
