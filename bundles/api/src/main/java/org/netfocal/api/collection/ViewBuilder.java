package org.netfocal.api.collection;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** BLDVIEWS and DELVIEWS. */
@ProviderType
public interface ViewBuilder {
  /**
   * Runs a file of control statements. What is wrong in it is in the result, not thrown. A test
   * takes a viewer and needs no RODM; any other run takes an operator.
   */
  BuildResult build(Caller caller, LoadSource file, BuildOptions options);

  /**
   * Deletes the view of that name, or all that begin with what stands before a final asterisk.
   *
   * @param type NETWORK, PEER, EXCP, BACKBONE, LC, PC, MDL or MDP in any case; null for NETWORK
   */
  BuildResult deleteViews(Caller caller, String name, @Nullable String type);
}
