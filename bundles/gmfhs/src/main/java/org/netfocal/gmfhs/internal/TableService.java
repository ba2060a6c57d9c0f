package org.netfocal.gmfhs.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.status.StatusTables;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.tables.MappingTable;
import org.netfocal.gmfhs.internal.tables.SiteTables;

/** Keeps a site's own tables in the store, so that they outlast a cold start of RODM. */
public final class TableService implements StatusTables, Supplier<SiteTables> {
  private static final Table TABLES = new Table("gmfhs-tables", 1);

  private final Store store;
  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final Aggregator aggregator;
  private volatile SiteTables current = new SiteTables(Map.of());

  public TableService(
      Store store, Supplier<Rodm> rodm, Supplier<Authority> authority, Aggregator aggregator) {
    this.store = store;
    this.rodm = rodm;
    this.authority = authority;
    this.aggregator = aggregator;
    for (String name : SiteTables.NAMES) {
      byte[] file = store.get(TABLES, Keys.of(name));
      if (file != null) {
        use(current.with(name, file));
      }
    }
  }

  @Override
  public SiteTables get() {
    return current;
  }

  @Override
  public List<String> source(Caller caller, String name) {
    authority.get().require(caller, Role.VIEWER, "read a GMFHS table");
    return current.source(SiteTables.checkName(name));
  }

  @Override
  public synchronized List<String> replace(Caller caller, String name, byte[] file) {
    authority.get().require(caller, Role.ADMIN, "replace a GMFHS table");
    String table = SiteTables.checkName(name);
    if (file.length > MAX_BYTES) {
      throw new LimitExceededException(table + " is longer than " + MAX_BYTES + " bytes");
    }
    SiteTables before = current;
    SiteTables after = before.with(table, file);
    rodm.get()
        .write(
            Caller.component("gmfhs"),
            batch -> store.write(batch.put(TABLES, Keys.of(table), file)),
            tx -> {
              tx.onRollback(() -> use(before));
              use(after);
              if (table.equals(MappingTable.NAME)) {
                aggregator.remap(tx);
              }
              return true;
            });
    authority.get().audit(caller, "replaced the GMFHS table " + table);
    return after.warnings(table);
  }

  private void use(SiteTables tables) {
    current = tables;
    aggregator.use(tables.mappings());
  }
}
