package org.netfocal.api.collection;

import java.util.Map;
import java.util.Optional;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The RODM Collection Manager. Definitions are objects in RODM, so a loader file can do all that
 * this does. Reading takes a viewer and changing takes an operator.
 */
@ProviderType
public interface CollectionManager {
  /** Views first, and each kind in the order of definition. */
  Page<CollectionInfo> list(Caller caller, int limit);

  Optional<CollectionInfo> find(Caller caller, CollectionKind kind, String name);

  /** The objects that a specification selects now, as {@code Class.Object}. It changes nothing. */
  Page<String> preview(Caller caller, String specification, int limit);

  /**
   * Creates or changes a definition, and triggers it. A new one replaces any view or aggregate of
   * the same name.
   *
   * @param fields other fields of the definition, such as Annotation or ThresholdDegraded, by their
   *     names in any case
   * @throws InvalidInputException if the collection cannot be built; nothing is changed then
   */
  CollectionInfo define(
      Caller caller,
      CollectionKind kind,
      String name,
      String specification,
      Map<String, String> fields);

  /** Sets the Trigger field. Empty if there is no such definition. */
  Optional<CollectionInfo> trigger(Caller caller, CollectionKind kind, String name);

  /** Deletes a definition, and the view or aggregate that it made. False if there is none. */
  boolean delete(Caller caller, CollectionKind kind, String name);
}
