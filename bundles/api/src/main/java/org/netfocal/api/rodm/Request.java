package org.netfocal.api.rodm;

/**
 * An entry of a function list, or an asynchronous action, such as {@code tx ->
 * tx.deleteObject(id)}.
 */
@FunctionalInterface
public interface Request {
  Reply run(Transaction transaction);
}
