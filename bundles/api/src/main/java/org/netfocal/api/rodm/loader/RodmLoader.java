package org.netfocal.api.rodm.loader;

import java.util.List;
import java.util.function.Consumer;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.osgi.annotation.versioning.ProviderType;

/** Loads, checks and writes files in the language of RODM's load function. */
@ProviderType
public interface RodmLoader {
  /**
   * Runs the files in order. What is wrong in them is in the result, not thrown. All that the
   * result reports as done is stored. Called inside a RODM transaction, it joins that transaction.
   *
   * @throws NotAuthorizedException if a viewer asks for {@link LoadOptions.Operation#LOAD}
   * @throws UnavailableException if RODM is needed and is not ready
   */
  LoadResult load(Caller caller, LoadRequest request);

  /** How far each load that is now running has come. */
  List<LoadProgress> running(Caller caller);

  /**
   * Writes statements that make the selected part of the model again. RODM is not held while the
   * sink writes.
   *
   * @throws InvalidInputException before any line, if a class or an object does not exist
   */
  UnloadReport unload(Caller caller, UnloadRequest request, Consumer<String> lines);

  /** Fails as {@link #unload} would at its start, for a door that must answer before it writes. */
  void checkUnload(Caller caller, UnloadRequest request);
}
