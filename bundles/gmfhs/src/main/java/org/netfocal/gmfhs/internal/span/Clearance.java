package org.netfocal.gmfhs.internal.span;

import java.util.List;
import java.util.Map;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.SpanProfile.Control;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;

/** What one user may see and change, as the span table and their profile stood when it was made. */
public final class Clearance {
  public static final Field.Name SPAN_NAME = Field.named("UserSpanName");

  public static final Clearance UNRESTRICTED =
      new Clearance(SpanTable.EMPTY, new SpanProfile("anyone", Control.GLOBAL, "N", List.of()));

  private final SpanTable table;
  private final SpanProfile profile;

  Clearance(SpanTable table, SpanProfile profile) {
    this.table = table;
    this.profile = profile;
  }

  public boolean seesAllResources() {
    return !checks('R');
  }

  public boolean sees(RodmView view, ObjectId resource) {
    return seesAllResources() || allows(table.resources(), spanName(view, resource), false);
  }

  public boolean seesView(String name) {
    return !checks('V') || allows(table.views(), name, false);
  }

  /** Whether the user may mark or suspend the resource. NGMFVSPN plays no part in this. */
  public boolean mayUpdate(RodmView view, ObjectId resource) {
    return profile.control() == Control.GLOBAL
        || allows(table.resources(), spanName(view, resource), true);
  }

  /** Whether a hidden resource keeps its place in a view, as a null node or link. */
  public boolean showsHiddenAsNull() {
    return profile.ngmfvspn().charAt(1) == 'Y';
  }

  public boolean isToldOfHiddenResources() {
    return profile.ngmfvspn().charAt(2) == 'Y';
  }

  public boolean isToldOfHiddenViews() {
    return profile.ngmfvspn().charAt(3) == 'Y';
  }

  private boolean checks(char what) {
    char level = profile.ngmfvspn().charAt(0);
    return profile.control() != Control.GLOBAL && (level == 'A' || level == what);
  }

  private boolean allows(Map<String, Identifiers> bySpan, String name, boolean update) {
    for (SpanProfile.Grant grant : profile.spans()) {
      Identifiers identifiers = bySpan.get(grant.span());
      if (grant.started()
          && !(update && grant.access() == SpanProfile.Access.READ)
          && identifiers != null
          && identifiers.include(name)) {
        return true;
      }
    }
    return profile.control() == Control.GENERAL
        && bySpan.values().stream().noneMatch(identifiers -> identifiers.include(name));
  }

  private static String spanName(RodmView view, ObjectId resource) {
    ModelReader reader = new ModelReader(view);
    if (reader.isA(resource, ModelClass.SHADOW)) {
      return view.name(resource);
    }
    return view.hasField(resource, SPAN_NAME)
            && view.value(resource, SPAN_NAME) instanceof Value.CharVar name
            && !name.text().isEmpty()
        ? name.text()
        : reader.displayName(resource);
  }
}
