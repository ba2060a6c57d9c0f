package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Ascending;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/**
 * Seats nodes round a curve, clockwise in the order of their keys, and moves as few as it can of
 * those that already have a place.
 */
final class Seating {
  /** How many neighbours on each side may move up to make room. */
  private static final int MOST_MOVED = 6;

  private record Seat(int node, int key, double offset) {}

  private final Placement placement;
  private final Curve curve;
  private final double start;
  private final boolean firstAtStart;
  private final List<Seat> seats = new ArrayList<>();

  /**
   * Prepares one attempt.
   *
   * @param start the angle at which the order begins
   * @param firstAtStart whether a node may stand at that very angle
   */
  Seating(Placement placement, Curve curve, double start, boolean firstAtStart) {
    this.placement = placement;
    this.curve = curve;
    this.start = start;
    this.firstAtStart = firstAtStart;
  }

  /** Returns false if there was no room for some, which then have no place. */
  boolean seat(List<Integer> nodes, IntUnaryOperator key) {
    List<Seat> taken = new ArrayList<>();
    for (int node : nodes) {
      if (placement.has(node)) {
        double offset = Curve.past(start, curve.angleOf(placement.at(node)));
        taken.add(new Seat(node, key.applyAsInt(node), offset));
      }
    }
    taken.sort(Comparator.comparingDouble(Seat::offset));
    seats.addAll(Ascending.longest(taken, Seat::key));
    Set<Seat> inOrder = new HashSet<>(seats);
    taken.stream().filter(seat -> !inOrder.contains(seat)).forEach(s -> placement.lift(s.node()));
    for (int node : nodes) {
      if (!placement.has(node)) {
        reserve(node, key.applyAsInt(node));
      }
    }
    for (int index = 0; index < seats.size(); index++) {
      if (!isTaken(index) && !makeRoomAt(index)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the widest gap that the key allows, if possible one that no other branch lies across. */
  private void reserve(int node, int key) {
    int best = 0;
    double bestScore = -1;
    for (int index = 0; index <= seats.size(); index++) {
      boolean fits =
          (index == 0 || seats.get(index - 1).key() <= key)
              && (index == seats.size() || key <= seats.get(index).key());
      double width = offset(index) - offset(index - 1);
      if (fits && width + Curve.TURN > bestScore) {
        boolean clear = placement.isClear(curve.at(start + middleOfGap(index)));
        double score = clear ? width + Curve.TURN : width;
        if (score > bestScore) {
          bestScore = score;
          best = index;
        }
      }
    }
    seats.add(best, new Seat(node, key, middleOfGap(best)));
  }

  private double middleOfGap(int index) {
    return (offset(index - 1) + offset(index)) / 2;
  }

  private boolean makeRoomAt(int index) {
    int from = index;
    int to = index;
    for (int moved = 0; moved <= MOST_MOVED; moved++) {
      while (to + 1 < seats.size() && !isTaken(to + 1)) {
        to++;
      }
      if (spread(from, to)) {
        return true;
      }
      from = Math.max(0, from - 1);
      to = Math.min(seats.size() - 1, to + 1);
    }
    return false;
  }

  /** Spaces these seats evenly between their neighbours, or changes nothing. */
  private boolean spread(int from, int to) {
    List<Seat> window = seats.subList(from, to + 1);
    Map<Integer, Point> before = new HashMap<>();
    for (Seat seat : window) {
      if (placement.has(seat.node())) {
        before.put(seat.node(), placement.at(seat.node()));
        placement.lift(seat.node());
      }
    }
    int lead = from == 0 && firstAtStart ? 0 : 1;
    double step = (offset(to + 1) - offset(from - 1)) / (window.size() + lead);
    List<Seat> spaced = new ArrayList<>();
    for (Seat seat : window) {
      double offset = offset(from - 1) + step * (spaced.size() + lead);
      if (!placement.offer(seat.node(), curve.at(start + offset))) {
        spaced.forEach(each -> placement.lift(each.node()));
        before.forEach(placement::put);
        return false;
      }
      spaced.add(new Seat(seat.node(), seat.key(), offset));
    }
    Collections.copy(window, spaced);
    return true;
  }

  private boolean isTaken(int index) {
    return placement.has(seats.get(index).node());
  }

  private double offset(int index) {
    if (index < 0) {
      return 0;
    }
    return index < seats.size() ? seats.get(index).offset() : Curve.TURN;
  }
}
