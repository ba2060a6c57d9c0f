package org.netfocal.gmfhs.internal.view.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.ViewResource;
import org.netfocal.gmfhs.internal.view.build.ViewInformation.Relations;

/** Turns members into nodes and lines: the second of the two steps that build a view. */
final class Connectivity {
  static final int MAX_CONNECTIONS = 100_000;

  /** A layout knows a null node by its empty name. */
  private static final String NULL_NODE = "";

  /** Two members that are related, the lower ID first. */
  private record Pair(ObjectId one, ObjectId other) {
    static Pair of(ObjectId one, ObjectId other) {
      return one.compareTo(other) < 0 ? new Pair(one, other) : new Pair(other, one);
    }

    String id() {
      return Member.anonymousId(one) + Member.anonymousId(other);
    }
  }

  private final Map<ObjectId, Member> members;
  private final List<LayoutNode> nodes = new ArrayList<>();
  private final List<LayoutLink> lines = new ArrayList<>();
  private final Map<String, String> resourceIds = new HashMap<>();
  private final Set<Pair> pairs = new LinkedHashSet<>();

  /** For each link, what its RelFieldNamesA lead to. */
  private final Map<ObjectId, Set<String>> upstream = new HashMap<>();

  /** For each link, the IDs of the nodes at its ends. */
  private final Map<ObjectId, List<String>> ends = new HashMap<>();

  Connectivity(Map<ObjectId, Member> members) {
    this.members = members;
    for (Member member : members.values()) {
      ViewResource resource = member.resource();
      if (!member.link()) {
        String name = resource == null ? NULL_NODE : resource.name();
        nodes.add(new LayoutNode(member.id(), name, member.parameters()));
        noteResource(member.id(), member);
      }
    }
  }

  /** Without {@code joinNodes}, two nodes are joined only by a link that is a resource. */
  void connect(SourceReader reader, ViewInformation information, boolean joinNodes) {
    for (Member member : members.values()) {
      Relations relations = information.of(member.object()).orElseThrow();
      for (Field.Name field : relations.all()) {
        boolean up = member.link() && relations.upstream().contains(field);
        reader.linked(member.object(), field).forEach(other -> relate(member, other, up));
      }
    }
    pairs.forEach(pair -> join(pair, joinNodes));
    members.values().stream().filter(Member::link).forEach(this::draw);
  }

  List<LayoutNode> nodes() {
    return nodes;
  }

  List<LayoutLink> lines() {
    return lines;
  }

  /** By the ID of a node or line, the resource that it shows. */
  Map<String, String> resourceIds() {
    return resourceIds;
  }

  private void relate(Member member, ObjectId object, boolean up) {
    Member other = members.get(object);
    if (other == null || object.equals(member.object())) {
      return;
    }
    pairs.add(Pair.of(member.object(), object));
    if (pairs.size() > MAX_CONNECTIONS) {
      throw new LimitExceededException(
          "the view has more than " + MAX_CONNECTIONS + " connections; divide it");
    }
    if (up) {
      upstream.computeIfAbsent(member.object(), link -> new HashSet<>()).add(other.id());
    }
  }

  private void join(Pair pair, boolean joinNodes) {
    Member one = requireNonNull(members.get(pair.one()));
    Member other = requireNonNull(members.get(pair.other()));
    if (one.link() && other.link()) {
      String junction = addNullNode(pair.id());
      endsOf(one).add(junction);
      endsOf(other).add(junction);
    } else if (one.link()) {
      endsOf(one).add(other.id());
    } else if (other.link()) {
      endsOf(other).add(one.id());
    } else if (joinNodes) {
      lines.add(new LayoutLink(pair.id(), one.id(), other.id(), ObjectParameters.NONE));
    }
  }

  /** A multipoint link fans out from its first upstream end. */
  private void draw(Member link) {
    List<String> all = endsOf(link);
    while (all.size() < 2) {
      all.add(addNullNode(Member.anonymousId(link.object()) + "." + all.size()));
    }
    Set<String> up = upstream.getOrDefault(link.object(), Set.of());
    all.sort(Comparator.comparing(end -> !up.contains(end)));
    String last = all.get(all.size() - 1);
    for (int index = 1; index < all.size(); index++) {
      String end = all.get(index);
      String id = index == 1 ? link.id() : Member.anonymousId(link.object()) + "-" + index;
      lines.add(
          up.contains(end) && !up.contains(last)
              ? new LayoutLink(id, end, last, link.parameters())
              : new LayoutLink(id, all.get(0), end, link.parameters()));
      noteResource(id, link);
    }
  }

  private String addNullNode(String id) {
    nodes.add(new LayoutNode(id, NULL_NODE, ObjectParameters.NONE));
    return id;
  }

  private List<String> endsOf(Member link) {
    return ends.computeIfAbsent(link.object(), object -> new ArrayList<>());
  }

  private void noteResource(String id, Member member) {
    if (member.resource() != null) {
      resourceIds.put(id, member.id());
    }
  }
}
