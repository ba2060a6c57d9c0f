package org.netfocal.rest.internal.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Views;

/** Views as the API shows them. */
public final class ViewJson {
  /** With {@code kind} and {@code class}, {@code object} is the name to ask for it by. */
  public record Summary(
      String name,
      String kind,
      @JsonProperty("class") @Nullable String className,
      String object,
      boolean predefined,
      String annotation) {
    static Summary of(ViewSummary view) {
      ViewId id = view.id();
      return new Summary(
          view.name(),
          id.kind().label(),
          id.className(),
          id.objectName(),
          view.predefined(),
          view.annotation());
    }
  }

  public record Summaries(long total, List<Summary> items, List<String> messages) {
    static Summaries of(ViewList list, int limit) {
      List<Summary> items = list.views().stream().limit(limit).map(Summary::of).toList();
      return new Summaries(list.views().size(), items, list.messages());
    }
  }

  public record Member(
      String id,
      String name,
      @JsonProperty("class") String className,
      String object,
      String nature,
      String type,
      boolean link,
      int status,
      String statusText,
      List<String> flags) {
    static Member of(ViewResource resource) {
      return new Member(
          resource.id(),
          resource.name(),
          resource.className(),
          resource.objectName(),
          resource.nature().name().toLowerCase(Locale.ROOT),
          resource.type(),
          resource.link(),
          resource.status(),
          DisplayStatus.describe(resource.status()),
          resource.flags().stream().sorted().map(ViewResource.Flag::label).toList());
    }
  }

  public record Whole(
      Summary view,
      int layoutType,
      List<Member> resources,
      List<View.Node> nodes,
      List<View.Link> links,
      List<String> messages) {
    static Whole of(View view) {
      return new Whole(
          Summary.of(view.summary()),
          view.layoutType(),
          view.resources().stream().map(Member::of).toList(),
          view.nodes(),
          view.links(),
          view.messages());
    }
  }

  /** Has one of its two parts. */
  public record Update(@Nullable Whole rebuilt, @Nullable List<Member> changed) {
    static Update of(ViewUpdate update) {
      if (update instanceof ViewUpdate.Rebuilt rebuilt) {
        return new Update(Whole.of(rebuilt.view()), null);
      }
      List<ViewResource> changed = ((ViewUpdate.StatusChanged) update).resources();
      return new Update(null, changed.stream().map(Member::of).toList());
    }
  }

  public record Found(Member resource, List<Summary> views) {
    static Found of(Views.Located located) {
      return new Found(
          Member.of(located.resource()), located.views().stream().map(Summary::of).toList());
    }
  }

  private ViewJson() {}
}
