package org.netfocal.gmfhs.internal.view.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.ViewParameters;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.NoSuchViewException;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.gmfhs.internal.span.Clearance;

/** Builds one view for one caller, inside one read of RODM. */
public final class ViewBuilder {
  private final SourceReader reader;
  private final Clearance clearance;
  private final int limit;
  private final Subject subject;
  private final ViewInformation information;
  private final Found found;
  private final List<String> messages = new ArrayList<>();

  private ViewBuilder(SourceReader reader, Clearance clearance, Subject subject, int limit) {
    this.reader = reader;
    this.clearance = clearance;
    this.limit = limit;
    this.subject = subject;
    this.information = new ViewInformation(reader, subject.kind());
    this.found = new Found(reader, clearance, limit);
  }

  /** {@code limit} is the most resources that the view may have. */
  public static Draft draft(SourceReader reader, Clearance clearance, ViewId id, int limit) {
    Subject subject = new Finder(SourceReader.plain(reader.view()), clearance).subject(id);
    return new ViewBuilder(reader, clearance, subject, limit).draft();
  }

  private Draft draft() {
    ViewSummary summary = subject.summary(reader);
    discover(summary);
    Placement placement = new Placement(reader, subject, found.depths());
    Map<ObjectId, Member> members = members(placement);
    Map<ObjectId, ViewResource> resources = new LinkedHashMap<>();
    for (Member member : members.values()) {
      if (member.resource() != null) {
        resources.put(member.object(), member.resource());
      }
    }
    reportHidden(summary, resources.size());
    if (placement.ambiguous() > 0) {
      messages.add(
          "NFC636W "
              + placement.ambiguous()
              + " resources share more than one Layout_Parameters_For_Object_Class object with"
              + " the view, and are placed by default");
    }
    Connectivity graph = new Connectivity(members);
    if (subject.kind() != ViewKind.EXCEPTION) {
      graph.connect(reader, information, placement.joinsNodes());
    }
    ViewParameters parameters =
        placement.viewParameters(
            node -> members.containsKey(node) ? members.get(node).id() : Member.anonymousId(node));
    Draft.Shape shape =
        new Draft.Shape(placement.layoutType(), parameters, graph.nodes(), graph.lines());
    return new Draft(summary, resources, graph.resourceIds(), shape, messages);
  }

  private void discover(ViewSummary summary) {
    String kind = subject.kind().label();
    String name = summary.id().objectName();
    if (!clearance.seesView(summary.name())) {
      throw new NoSuchViewException("view " + summary.name() + " is outside your span of control");
    }
    Discovery discovery = new Discovery(reader, subject, information);
    if (!subject.predefined() && !discovery.isEnabled()) {
      throw new NoSuchViewException(
          "a " + kind + " view is not enabled for the type of resource " + name);
    }
    discovery.addMembers(found);
    if (!subject.predefined()
        && ViewKind.MORE_DETAIL.contains(subject.kind())
        && found.depths().isEmpty()) {
      throw new NoSuchViewException(name + " has no parts to show in a " + kind + " view");
    }
    if (found.isCutShort()) {
      messages.add("NFC637W only the first " + limit + " resources are shown");
    }
    if (subject.kind() == ViewKind.EXCEPTION
        && !new ExceptionView(reader, subject.object()).hasValidName()) {
      messages.add(
          "NFC638W the view has no candidates; give it an ExceptionViewName of 1 to 8 characters");
    }
  }

  private Map<ObjectId, Member> members(Placement placement) {
    Appearance appearance = new Appearance(reader);
    boolean grid = subject.kind() == ViewKind.EXCEPTION;
    Map<ObjectId, Member> members = new LinkedHashMap<>();
    for (ObjectId object : found.depths().keySet()) {
      boolean hidden = found.isHidden(object);
      if (!hidden || clearance.showsHiddenAsNull()) {
        ViewResource resource = appearance.of(object);
        ObjectParameters place = grid ? ObjectParameters.NONE : placement.of(object);
        members.put(
            object, new Member(object, hidden ? null : resource, resource.link() && !grid, place));
      }
    }
    return members;
  }

  /** A list of problems stays open while it is empty, since the caller's own may yet come. */
  private void reportHidden(ViewSummary summary, int shown) {
    if (shown == found.depths().size() && !found.passedOverHidden()) {
      return;
    }
    if (shown == 0 && subject.kind() != ViewKind.EXCEPTION && subject.kind() != ViewKind.FAILING) {
      throw new NoSuchViewException(
          "no resource of view " + summary.name() + " is in your span of control");
    }
    if (clearance.isToldOfHiddenResources()) {
      messages.add("NFC635I resources outside your span of control are not shown");
    }
  }
}
