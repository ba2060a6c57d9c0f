package org.netfocal.intake.internal.snmp;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.intake.internal.flow.Drop;
import org.snmp4j.security.DecryptParams;

/**
 * The receiving side of RFC 3414, on the library's digests and ciphers. The library's own model
 * keeps state for each engine id it is shown; this keeps none for a sender it has not
 * authenticated. For one thread.
 */
public final class UserSecurity {
  private static final int TIME_WINDOW_SECONDS = 150;
  private static final int MOST_ENGINES = 50_000;
  private static final int LARGEST_MESSAGE = 65_507;
  private static final byte[] NONE = {};

  /** 1.3.6.1.6.3.15.1.1, under which a report names its cause by a number. */
  private static final byte[] USM_STATS = {0x2B, 6, 1, 6, 3, 15, 1, 1};

  private static final int UNKNOWN_ENGINE = 4;
  private static final Map<Drop, Integer> CAUSES =
      Map.of(
          Drop.WRONG_SECURITY_LEVEL, 1,
          Drop.NOT_IN_TIME_WINDOW, 2,
          Drop.UNKNOWN_USER, 3,
          Drop.AUTHENTICATION_FAILED, 5,
          Drop.DECRYPTION_FAILED, 6);

  /**
   * A message that has passed every check.
   *
   * @param context the encoded context engine id and name, which the answer repeats
   */
  @SuppressWarnings("ArrayRecordComponent") // It lives for one call, on one thread.
  record Opened(Credentials credentials, byte[] context, BerReader pdu) {}

  private record Engine(String user, ByteBuffer id) {}

  /** The latest clock that an engine has shown, and our own time then. */
  private record Reading(long boots, long time, long localTime) {}

  private final UserDirectory users;
  private final LocalEngine engine;
  private final boolean checksTrapTime;
  private final Map<Engine, Reading> clocks = new RecentlyUsed<>(MOST_ENGINES);
  private final Map<Integer, Long> reports = new HashMap<>();

  public UserSecurity(UserDirectory users, LocalEngine engine, boolean checksTrapTime) {
    this.users = users;
    this.engine = engine;
    this.checksTrapTime = checksTrapTime;
  }

  Opened open(V3Message message) throws Refused {
    Credentials user = users.find(message.userName());
    if (user == null) {
      throw new Refused(Drop.UNKNOWN_USER);
    } else if (message.level() != user.level()) {
      throw new Refused(Drop.WRONG_SECURITY_LEVEL);
    } else if (user.level() != 0 && !user.isAuthentic(message)) {
      throw new Refused(Drop.AUTHENTICATION_FAILED);
    } else if (user.level() != 0 && !isTimely(message)) {
      throw new Refused(Drop.NOT_IN_TIME_WINDOW);
    }
    boolean encrypted = (user.level() & V3Message.ENCRYPTED) != 0;
    try {
      BerReader scoped = encrypted ? new BerReader(user.decrypt(message)) : message.body;
      scoped.enter(BerReader.SEQUENCE);
      int from = scoped.position();
      scoped.octets(BerReader.OCTET_STRING);
      scoped.octets(BerReader.OCTET_STRING);
      return new Opened(user, Arrays.copyOfRange(scoped.bytes, from, scoped.position()), scoped);
    } catch (Refused e) {
      // A wrong key shows only in that the result makes no sense.
      throw encrypted ? new Refused(Drop.DECRYPTION_FAILED) : e;
    }
  }

  /** The answer to an inform. One sent to another engine id is answered under that id. */
  byte @Nullable [] respond(V3Message request, Opened opened, byte[] pdu) {
    byte[] scoped = Ber.sequence(opened.context(), pdu);
    return seal(request, request.engineId, opened.credentials(), request.level(), scoped);
  }

  /** Tells the sender why it was refused, if it asked to be told. */
  byte @Nullable [] report(V3Message request, Drop reason) {
    Integer cause = CAUSES.get(reason);
    boolean untimely = reason == Drop.NOT_IN_TIME_WINDOW;
    if (cause == null || !request.isReportable() || (untimely && !engine.is(request.engineId))) {
      return null;
    }
    // A sender sets its clock by this report, so that one alone is signed.
    return report(request, cause, untimely ? users.find(request.userName()) : null);
  }

  /** The answer to a discovery, which gives our engine id. */
  byte @Nullable [] introduce(V3Message request) {
    return report(request, UNKNOWN_ENGINE, null);
  }

  private byte @Nullable [] report(V3Message request, int cause, @Nullable Credentials signer) {
    byte[] counter =
        Ber.sequence(
            Ber.value(BerReader.OID, USM_STATS, new byte[] {(byte) cause, 0}),
            Ber.number(BerReader.COUNTER32, reports.merge(cause, 1L, Long::sum) & 0xFFFF_FFFFL));
    byte[] pdu = Ber.pdu(Notification.REPORT, request.visibleRequestId(), Ber.sequence(counter));
    byte[] scoped = Ber.sequence(Ber.octets(engine.id()), Ber.octets(NONE), pdu);
    int level = signer == null ? 0 : signer.level() & V3Message.AUTHENTICATED;
    return seal(request, engine.id(), signer, level, scoped);
  }

  private boolean isTimely(V3Message message) {
    long now = engine.time();
    if (engine.is(message.engineId)) {
      return message.boots == engine.boots() && Math.abs(message.time - now) <= TIME_WINDOW_SECONDS;
    } else if (!checksTrapTime) {
      return true;
    }
    Engine sender = new Engine(message.userName(), ByteBuffer.wrap(message.engineId));
    Reading latest = clocks.get(sender);
    if (latest == null
        || message.boots > latest.boots
        || (message.boots == latest.boots && message.time > latest.time)) {
      clocks.put(sender, new Reading(message.boots, message.time, now));
      return true;
    }
    // Some agents have no clock, and always send zeros.
    long elapsed = latest.time == 0 ? 0 : now - latest.localTime;
    return message.boots == latest.boots
        && message.time >= latest.time + elapsed - TIME_WINDOW_SECONDS;
  }

  private byte @Nullable [] seal(
      V3Message request, byte[] engineId, @Nullable Credentials user, int level, byte[] scoped) {
    boolean local = engine.is(engineId);
    if (local && !engine.isDurable()) {
      return null;
    }
    long boots = local ? engine.boots() : request.boots;
    long time = local ? engine.time() : request.time;
    byte[] body = scoped;
    byte[] salt = NONE;
    if (user != null && (level & V3Message.ENCRYPTED) != 0) {
      DecryptParams parameters = new DecryptParams();
      body = Ber.octets(user.encrypt(scoped, engineId, boots, time, parameters));
      salt = parameters.array;
    }
    byte[] digest = user == null || level == 0 ? NONE : new byte[user.digestLength()];
    byte[] saltField = Ber.octets(salt);
    byte[] header =
        Ber.sequence(
            Ber.integer(request.id),
            Ber.integer(LARGEST_MESSAGE),
            Ber.octets(new byte[] {(byte) level}),
            Ber.integer(3));
    byte[] security =
        Ber.sequence(
            Ber.octets(engineId),
            Ber.integer(boots),
            Ber.integer(time),
            Ber.octets(request.user),
            Ber.octets(digest),
            saltField);
    byte[] message = Ber.sequence(Ber.integer(3), header, Ber.octets(security), body);
    if (user != null && level != 0) {
      user.sign(message, message.length - body.length - saltField.length - digest.length, engineId);
    }
    return message;
  }
}
