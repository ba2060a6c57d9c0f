package org.netfocal.api.rodm.loader;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to load, and how.
 *
 * @param methodTable the names of methods to install first, which only a structure load reads
 * @param merge whether a class, field, subfield, object or link that exists as the file has it is
 *     passed over in silence, so that the same file can be loaded again
 * @param progress told after each batch of statements, on the loading thread
 */
public record LoadRequest(
    List<LoadSource> files,
    LoadOptions options,
    @Nullable LoadSource methodTable,
    boolean merge,
    Consumer<LoadProgress> progress) {
  public LoadRequest {
    files = List.copyOf(files);
  }

  public static LoadRequest of(LoadOptions options, List<LoadSource> files) {
    return new LoadRequest(files, options, null, false, progress -> {});
  }

  /** With the default options. */
  public static LoadRequest of(LoadSource... files) {
    return of(LoadOptions.DEFAULTS, List.of(files));
  }

  /** Also makes it a structure load. */
  public LoadRequest withMethodTable(LoadSource table) {
    return new LoadRequest(files, options.with("LOAD", "STRUCTURE"), table, merge, progress);
  }

  public LoadRequest merging() {
    return new LoadRequest(files, options, methodTable, true, progress);
  }

  public LoadRequest withProgress(Consumer<LoadProgress> listener) {
    return new LoadRequest(files, options, methodTable, merge, listener);
  }
}
