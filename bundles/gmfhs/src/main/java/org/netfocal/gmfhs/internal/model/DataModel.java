package org.netfocal.gmfhs.internal.model;

import static java.util.Objects.requireNonNull;

import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.formats.loader.LoadRun;
import org.netfocal.formats.loader.NameRules;

/** Loads the GMFHS data model from the loader file that lies beside this class. */
public final class DataModel {
  /** As a threshold or a priority: the value of the resource type applies. */
  public static final int TYPE_DEFAULT = -2;

  /** As a threshold: never met. As a priority: left out of aggregation. */
  public static final int DISABLED = -1;

  /** An aggregate is unknown only when all that is below it is. */
  public static final int UNKNOWN_PERCENT = 100;

  private static final int VERSION = 1;
  private static final String FILE = "gmfhs-model.rodm";
  private static final Entity MARKER = Entity.ofClass("NetFocal_GMFHS_Class");
  private static final Field LOADED_VERSION = Field.named("ModelVersion");

  private DataModel() {}

  /**
   * Loads the model unless it is loaded, which takes one read to tell. Each observer calls this
   * when it opens, so their order does not matter.
   *
   * @throws UnavailableException if the model conflicts with what RODM holds
   */
  public static void define(Transaction tx) {
    if (!isLoaded(tx)) {
      restore(tx);
    }
  }

  public static boolean isLoaded(RodmView view) {
    return view.exists(MARKER)
        && new ModelReader(view).number(MARKER, LOADED_VERSION, 0) >= VERSION;
  }

  /** Creates whatever is missing, and leaves alone what is there: a site may have changed it. */
  public static void restore(Transaction tx) {
    LoadSource file =
        new LoadSource(FILE, () -> requireNonNull(DataModel.class.getResourceAsStream(FILE)));
    MissingParts missing = new MissingParts(tx);
    LoadResult result =
        LoadRun.run(
            LoadRequest.of(file),
            NameRules.STRICT,
            (fromUnload, batch) -> batch.accept(missing::add));
    if (result.returnCode() != 0) {
      throw new UnavailableException(
          "the GMFHS data model conflicts with what RODM holds: "
              + result.listing().stream()
                  .filter(line -> line.matches("(EKG|NFC)\\d+E .*"))
                  .findFirst()
                  .orElse("return code " + result.returnCode()));
    }
    if (!isLoaded(tx)) {
      tx.changeField(MARKER, LOADED_VERSION, Value.of(VERSION));
    }
  }
}
