package org.netfocal.rodm.internal.model;

/**
 * The numbers that are given out once and must not come round again after a restart.
 *
 * @param nextName for the next object that RODM names itself
 * @param ticketLimit above every transaction ID and notification sequence that was stored
 */
public record Counters(int nextClassId, int nextName, long ticketLimit) {
  public static final Counters INITIAL = new Counters(SystemClass.FIRST_USER_ID, 1, 1);

  public Counters withNextClassId(int id) {
    return new Counters(id, nextName, ticketLimit);
  }

  public Counters withNextName(int number) {
    return new Counters(nextClassId, number, ticketLimit);
  }

  public Counters withTicketLimit(long limit) {
    return new Counters(nextClassId, nextName, limit);
  }
}
