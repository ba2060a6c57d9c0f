package org.netfocal.gmfhs.internal.methods;

import java.util.List;
import java.util.Optional;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.gmfhs.internal.aggregation.Loops;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;

/** DUIFCLRT and DUIFCUAP. The aggregator sees their links, and brings the counts up to date. */
final class LinkMethods {
  private LinkMethods() {}

  static void linkType(MethodContext call) {
    Arguments arguments =
        new Arguments(
            call, "LINK or UNLINK, a resource and a type; or a blank, a type and a view reference");
    boolean link = arguments.operation();
    Optional<ObjectId> resource = arguments.optionalObject();
    ObjectId type = arguments.object();
    Optional<ObjectId> reference = arguments.optionalObject();
    arguments.end();
    if (resource.isPresent() == reference.isPresent()) {
      throw arguments.bad();
    }
    ModelReader model = new ModelReader(call);
    ObjectId object = resource.or(() -> reference).orElseThrow();
    if (resource.isPresent()) {
      boolean displayable =
          model.isA(object, ModelClass.DISPLAYABLE) || model.trait(object) != Trait.NEITHER;
      require(displayable, call, object, "a real, aggregate or shadow object");
    } else {
      require(model.isA(object, ModelClass.VIEW_REFERENCE), call, object, "a view reference");
    }
    require(model.isA(type, ModelClass.RESOURCE_TYPE), call, type, "a resource type");

    LinkEnd near = new LinkEnd(object, Fields.TYPE);
    LinkEnd far =
        new LinkEnd(type, resource.isPresent() ? Fields.RESOURCES : Fields.RESOURCE_CLASSES);
    Outcome outcome = link ? call.link(near, far) : call.unlink(near, far);
    if (outcome.returnCode() > 0) {
      call.setReturnCode(outcome.returnCode(), outcome.reasonCode());
    }
    if (link
        && call.hasField(object, Fields.DISPLAY_NAME)
        && model.text(object, Fields.DISPLAY_NAME).isEmpty()) {
      call.changeField(object, Fields.DISPLAY_NAME, Value.of(call.name(object)));
    }
  }

  static void linkAggregation(MethodContext call) {
    Arguments arguments = new Arguments(call, "LINK or UNLINK, the child and then the parent");
    boolean link = arguments.operation();
    ObjectId child = arguments.object();
    ObjectId parent = arguments.object();
    arguments.end();
    ModelReader model = new ModelReader(call);
    require(model.trait(child) != Trait.NEITHER, call, child, "a real or aggregate object");
    require(model.trait(parent) == Trait.AGGREGATE, call, parent, "an aggregate");

    LinkEnd lower = new LinkEnd(child, Fields.AGGREGATION_PARENT);
    LinkEnd upper = new LinkEnd(parent, Fields.AGGREGATION_CHILD);
    if (call.isLinked(lower, upper) == link) {
      throw link
          ? Refusal.ALREADY_LINKED.because(
              call.name(child) + " is already a child of " + call.name(parent))
          : Refusal.NOT_LINKED.because(call.name(child) + " is no child of " + call.name(parent));
    }
    if (link) {
      refuseLoop(call, "the link would close the loop ", Loops.path(call, child, parent));
      refuseLoop(call, "above the parent is the loop ", Loops.above(call, parent));
      call.link(lower, upper);
    } else {
      call.unlink(lower, upper);
    }
  }

  static void require(boolean fits, RodmView view, ObjectId object, String kind) {
    if (!fits) {
      throw Refusal.WRONG_CLASS.because(
          view.name(object.classId()) + "." + view.name(object) + " is not " + kind);
    }
  }

  private static void refuseLoop(RodmView view, String cause, List<ObjectId> path) {
    if (!path.isEmpty()) {
      throw Refusal.LOOP.because(cause + Loops.describe(view, path));
    }
  }
}
