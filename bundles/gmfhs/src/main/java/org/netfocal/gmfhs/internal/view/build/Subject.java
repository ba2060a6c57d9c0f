package org.netfocal.gmfhs.internal.view.build;

import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewSummary;

/** What a view is built from: its own object if it is predefined, else the selected resource. */
record Subject(ViewKind kind, ObjectId object, boolean predefined) {
  static final int LONGEST_NAME = 32;

  ViewSummary summary(SourceReader reader) {
    ViewId id = new ViewId(kind, reader.className(object), reader.name(object));
    return predefined
        ? new ViewSummary(id, id.objectName(), true, reader.text(object, ViewFields.ANNOTATION))
        : new ViewSummary(id, dynamicName(Appearance.displayName(reader, object)), false, "");
  }

  private String dynamicName(String resource) {
    String suffix = Kinds.suffix(kind);
    int[] kept = resource.codePoints().limit((long) LONGEST_NAME - suffix.length()).toArray();
    return new String(kept, 0, kept.length) + suffix;
  }
}
