package org.netfocal.demo.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.security.Caller;

/** Loads the sites, regions, links and views that stand over the simulated devices. */
public final class SimulatedNetwork {
  private static final String FILE = "simulated-network.rodm";
  private static final Caller SELF = Caller.component("demo");
  private static final Entity VIEWS = Entity.ofClass("Network_View_Class");

  private final Supplier<Rodm> rodm;
  private final Supplier<RodmLoader> loader;

  public SimulatedNetwork(Supplier<Rodm> rodm, Supplier<RodmLoader> loader) {
    this.rodm = rodm;
    this.loader = loader;
  }

  /** Returns false while RODM, or the data model in it, is not there yet. */
  boolean tryToLoad() {
    LoadSource file =
        new LoadSource(
            FILE, () -> requireNonNull(SimulatedNetwork.class.getResourceAsStream(FILE)));
    try {
      if (!rodm.get().read(SELF, view -> view.exists(VIEWS))) {
        return false;
      }
      LoadResult result = loader.get().load(SELF, LoadRequest.of(file).merging());
      if (result.errors() > 0) {
        throw new InvalidInputException(String.join(" ", result.listing()));
      }
      return result.returnCode() == 0;
    } catch (UnavailableException notYet) {
      return false;
    }
  }
}
