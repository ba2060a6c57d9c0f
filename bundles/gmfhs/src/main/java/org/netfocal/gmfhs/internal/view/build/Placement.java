package org.netfocal.gmfhs.internal.view.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.ViewLayout;
import org.netfocal.api.layout.ViewParameters;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.ViewKind;

/** Finds the layout parameters of a view and of its members. */
final class Placement {
  private static final int FIRST_BIT = 0x8000;
  private static final Field.Name PRIORITY = Field.named("HierarchicalPriority");
  private static final Field.Name SEQUENCE = Field.named("LayoutSequence");
  private static final Field.Name CLUSTER = Field.named("ClusterIDValue");
  private static final Field.Name ROOT = Field.named("RootNode");
  private static final Field.Name CHARACTERISTICS = Field.named("ResourceLayoutCharacteristics");

  private final SourceReader reader;
  private final Subject subject;
  private final Map<ObjectId, Integer> depths;
  private final int deepest;

  /** The view's own object, or the Layout_Parameters_For_View_Class object that stands for it. */
  private final Optional<ObjectId> holder;

  /** The Layout_Parameters_For_Object_Class objects that apply to this view. */
  private final Set<ObjectId> places;

  private int ambiguous;

  Placement(SourceReader reader, Subject subject, Map<ObjectId, Integer> depths) {
    this.reader = reader;
    this.subject = subject;
    this.depths = depths;
    this.deepest = depths.values().stream().max(Integer::compare).orElse(0);
    if (subject.predefined()) {
      holder = Optional.of(subject.object());
      places = reader.linked(subject.object(), ViewFields.PLACES).collect(Collectors.toSet());
    } else {
      holder = forThisDetail(ViewFields.DETAIL_LAYOUTS).findFirst();
      places = forThisDetail(ViewFields.DETAIL_PLACES_OF_SELECTED).collect(Collectors.toSet());
    }
  }

  int layoutType() {
    if (subject.kind() == ViewKind.EXCEPTION) {
      return ViewLayout.GRID;
    }
    int type = holder.map(it -> reader.number(it, ViewFields.LAYOUT_TYPE, 0)).orElse(0);
    return type != 0 ? type : defaultType();
  }

  /** Bit X'80' of ConnType. */
  boolean joinsNodes() {
    return holder
        .map(it -> (reader.bits(it, ViewFields.CONN_TYPE, FIRST_BIT) & FIRST_BIT) != 0)
        .orElse(true);
  }

  ViewParameters viewParameters(Function<ObjectId, String> nodeId) {
    if (subject.kind() == ViewKind.EXCEPTION) {
      int width = reader.number(subject.object(), ViewFields.LAYOUT_WIDTH, 0);
      return new ViewParameters(0, 0, 0, 0, 0, 0, width, null, null, null);
    }
    return new ViewParameters(
        number("BinPackingFlag"),
        number("LinkCrossOptionValue"),
        number("LayoutOrientation"),
        number("DefaultRowSpacing"),
        number("EllipseAspectRatioWidth"),
        number("EllipseAspectRatioHeight"),
        number("LayoutWidth"),
        node("FirstNode").map(nodeId).orElse(null),
        node("SecondNode").map(nodeId).orElse(null),
        node("BusNode").map(nodeId).orElse(null));
  }

  /** Those of the one object that the member shares with the view. */
  ObjectParameters of(ObjectId member) {
    Field.Name field = subject.predefined() ? ViewFields.PLACES : ViewFields.DETAIL_PLACES;
    List<ObjectId> shared =
        places.isEmpty()
            ? List.of()
            : reader.linked(member, field).filter(places::contains).toList();
    if (shared.size() != 1) {
      ambiguous += shared.isEmpty() ? 0 : 1;
      return byDepth(member);
    }
    ObjectId place = shared.get(0);
    return new ObjectParameters(
        reader.number(place, PRIORITY, 0),
        reader.number(place, SEQUENCE, 0),
        reader.number(place, CLUSTER, 0),
        (reader.bits(place, ROOT, 0) & FIRST_BIT) != 0,
        reader.bits(place, CHARACTERISTICS, 0) >> Byte.SIZE);
  }

  /** How many of the members so far shared more than one object with the view. */
  int ambiguous() {
    return ambiguous;
  }

  private int defaultType() {
    return switch (subject.kind()) {
      case CHILDREN, PARENTS, CHILDREN_III -> ViewLayout.HIERARCHICAL;
      default -> ViewLayout.RADIAL_BY_LINK_TYPE;
    };
  }

  /** Parents stand above their children, and the selected resource is the root. */
  private ObjectParameters byDepth(ObjectId member) {
    if (subject.predefined() || layoutType() == ViewLayout.GRID) {
      return ObjectParameters.NONE;
    }
    int depth = depths.getOrDefault(member, 0);
    int row = 1 + (subject.kind() == ViewKind.PARENTS ? deepest - depth : depth);
    return new ObjectParameters(row, 0, 0, member.equals(subject.object()), 0);
  }

  /** Of the selected resource's objects, those for this kind of detail, or for no special kind. */
  private Stream<ObjectId> forThisDetail(Field.Name field) {
    String reference = Kinds.reference(subject.kind());
    if (reference.isEmpty()) {
      return Stream.empty();
    }
    return reader
        .linked(subject.object(), field)
        .filter(
            parameters -> {
              List<String> kinds =
                  reader.linked(parameters, ViewFields.VIEW_CLASS).map(reader::name).toList();
              return kinds.isEmpty() || kinds.contains(reference);
            });
  }

  private int number(String field) {
    return holder.map(it -> reader.number(it, Field.named(field), 0)).orElse(0);
  }

  private Optional<ObjectId> node(String field) {
    return holder.flatMap(it -> reader.linked(it, Field.named(field)).findFirst());
  }
}
