package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.intake.SnmpUsers;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;

/** The SNMPv3 users, in the store and in memory. */
public final class UserDirectory implements SnmpUsers {
  /** By name in UTF-8: each protocol's name, then its key before localization. */
  private static final Table TABLE = new Table("intake-snmp-users", 1);

  private static final int MOST_USERS = 10_000;
  private static final int LONGEST_NAME = 32;

  private final Store store;
  private final Supplier<Authority> authority;
  private final Map<String, Credentials> users = new ConcurrentSkipListMap<>();

  public UserDirectory(Store store, Supplier<Authority> authority) {
    this.store = store;
    this.authority = authority;
    store.scan(
        TABLE,
        new byte[0],
        (key, value) -> {
          users.put(new String(key, UTF_8), Credentials.decode(value));
          return true;
        });
  }

  @Override
  public synchronized void put(Caller caller, SnmpUser user) {
    Authority checks = authority.get();
    checks.require(caller, Role.ADMIN, "add an SNMP user");
    String name = user.name();
    byte[] key = name.getBytes(UTF_8);
    if (name.isBlank()
        || key.length > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          "name must have from 1 to " + LONGEST_NAME + " printable characters");
    }
    boolean known = users.containsKey(name);
    if (!known && users.size() >= MOST_USERS) {
      throw new LimitExceededException(
          "there are already " + MOST_USERS + " SNMP users; delete one first");
    }
    Credentials credentials = Credentials.of(user);
    store.write(new Batch().put(TABLE, key, credentials.encode()));
    users.put(name, credentials);
    checks.audit(caller, (known ? "replaced" : "added") + " SNMP user " + name);
  }

  @Override
  public synchronized boolean remove(Caller caller, String name) {
    Authority checks = authority.get();
    checks.require(caller, Role.ADMIN, "delete an SNMP user");
    if (!users.containsKey(name)) {
      return false;
    }
    store.write(new Batch().delete(TABLE, name.getBytes(UTF_8)));
    users.remove(name);
    checks.audit(caller, "deleted SNMP user " + name);
    return true;
  }

  @Override
  public List<SnmpUser> list(Caller caller) {
    authority.get().require(caller, Role.ADMIN, "list the SNMP users");
    return users.entrySet().stream().map(user -> user.getValue().describe(user.getKey())).toList();
  }

  @Nullable Credentials find(String name) {
    return users.get(name);
  }
}
