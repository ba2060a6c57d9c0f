package org.netfocal.security.internal.user;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.security.internal.audit.AuditLog;

/** The users. Each change is stored in one write with its audit record, or not at all. */
public final class UserDirectory implements Users {
  static final int MOST_USERS = 10_000;
  private static final int SHORTEST_PASSWORD = 8;
  private static final int LONGEST_PASSWORD = 1024;
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9@#$_][A-Za-z0-9@#$._-]{0,63}");
  private static final Table TABLE = new Table("security-users", 1);

  private final Store store;
  private final AuditLog audit;
  private final int iterations;
  private final Map<String, Account> accounts = new ConcurrentSkipListMap<>();

  public UserDirectory(Store store, AuditLog audit, int iterations) {
    this.store = store;
    this.audit = audit;
    this.iterations = iterations;
    store.scan(
        TABLE,
        Keys.all(),
        (key, value) -> {
          Account account = Account.decode(value);
          accounts.put(account.key(), account);
          return true;
        });
  }

  /** Creates {@code admin} if there is no user yet, and only then asks for its password. */
  public synchronized void ensureAdmin(Supplier<String> password) {
    if (accounts.isEmpty()) {
      Account admin = new Account("admin", Role.ADMIN, PasswordHash.of(password.get(), iterations));
      // Not through the journal, which may start later than this component.
      store.write(new Batch().put(TABLE, Keys.of(admin.key()), admin.encode()));
      store.sync();
      accounts.put(admin.key(), admin);
      audit.add(new AuditRecord("admin", "first start", "added user admin as admin", true));
    }
  }

  public @Nullable Account find(String name) {
    return accounts.get(Account.keyOf(name));
  }

  public int size() {
    return accounts.size();
  }

  @Override
  public List<User> list(Caller caller) {
    audit.require(caller, Role.ADMIN, "list users");
    return accounts.values().stream().map(each -> new User(each.name(), each.role())).toList();
  }

  @Override
  public synchronized void add(Caller caller, String name, Role role, String password) {
    audit.require(caller, Role.ADMIN, "add a user");
    checkName(name);
    if (find(name) != null) {
      throw new InvalidInputException("there is already a user " + name);
    }
    if (accounts.size() >= MOST_USERS) {
      throw new LimitExceededException("there are " + MOST_USERS + " users, which is the limit");
    }
    save(
        caller,
        new Account(name, role, hash(password)),
        "added user " + name + " as " + role.label());
  }

  @Override
  public synchronized void setRole(Caller caller, String name, Role role) {
    audit.require(caller, Role.ADMIN, "change a role");
    Account old = existing(name);
    if (role != Role.ADMIN) {
      keepLastAdmin(old);
    }
    save(
        caller,
        new Account(old.name(), role, old.password()),
        "changed the role of "
            + old.name()
            + " from "
            + old.role().label()
            + " to "
            + role.label());
  }

  @Override
  public synchronized void setPassword(Caller caller, String name, String password) {
    audit.require(caller, Role.ADMIN, "change a password");
    Account old = existing(name);
    save(
        caller,
        new Account(old.name(), old.role(), hash(password)),
        "changed the password of " + old.name());
  }

  @Override
  public synchronized void remove(Caller caller, String name) {
    audit.require(caller, Role.ADMIN, "remove a user");
    Account old = existing(name);
    keepLastAdmin(old);
    audit.commit(
        caller, "removed user " + old.name(), new Batch().delete(TABLE, Keys.of(old.key())));
    accounts.remove(old.key());
  }

  private void save(Caller caller, Account account, String change) {
    audit.commit(caller, change, new Batch().put(TABLE, Keys.of(account.key()), account.encode()));
    accounts.put(account.key(), account);
  }

  private Account existing(String name) {
    checkName(name);
    Account account = find(name);
    if (account == null) {
      throw new InvalidInputException("there is no user " + name);
    }
    return account;
  }

  private void keepLastAdmin(Account leaving) {
    if (leaving.role() == Role.ADMIN
        && accounts.values().stream().filter(each -> each.role() == Role.ADMIN).count() == 1) {
      throw new InvalidInputException(
          leaving.name() + " is the last admin; make another user admin first");
    }
  }

  private PasswordHash hash(String password) {
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD) {
      throw new InvalidInputException(
          "a password has " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters");
    }
    return PasswordHash.of(password, iterations);
  }

  private static void checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "a user name has 1 to 64 letters, digits or @ # $ _ . - and starts with no dot or dash");
    }
  }
}
