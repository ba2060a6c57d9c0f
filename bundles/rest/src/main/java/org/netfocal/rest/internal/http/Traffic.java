package org.netfocal.rest.internal.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;

/** What the REST API reports about itself. */
public final class Traffic implements Component {
  private final Followers followers;
  private final Map<Integer, LongAdder> byStatusClass =
      new TreeMap<>(Map.of(2, new LongAdder(), 4, new LongAdder(), 5, new LongAdder()));
  private final LongAdder tooLarge = new LongAdder();
  private final LongAdder unfinished = new LongAdder();

  public Traffic(Followers followers) {
    this.followers = followers;
  }

  void answered(int status) {
    LongAdder count = byStatusClass.get(status / 100);
    if (count != null) {
      count.increment();
    }
    if (status == 413) {
      tooLarge.increment();
    } else if (status == 408) {
      unfinished.increment();
    }
  }

  @Override
  public String name() {
    return "rest";
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    byStatusClass.forEach(
        (hundreds, count) ->
            figures.add(
                Figure.counter("requests", "Requests answered, by class of status", count.sum())
                    .with("status", hundreds + "xx")));
    figures.add(Figure.gauge("followers", "Clients that wait for events", followers.count()));
    figures.add(Figure.dropped("too_large", tooLarge.sum()));
    figures.add(Figure.dropped("unfinished", unfinished.sum()));
    figures.add(Figure.dropped("too_many_followers", followers.refused()));
    return figures;
  }
}
