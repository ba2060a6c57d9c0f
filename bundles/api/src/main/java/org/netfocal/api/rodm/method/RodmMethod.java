package org.netfocal.api.rodm.method;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that provides the code of a method. Register it under this interface, and
 * implement one or more of the six kinds. It can be used once an EKG_Method object of its name
 * exists, and gives 12/63 while its bundle is away.
 *
 * <p>A method runs inside its caller's transaction, and must not wait. If it lets a {@link
 * RodmException} pass, that is its code; anything else it throws gives 12/194. Either way, what it
 * changed is undone.
 */
@ConsumerType
public interface RodmMethod {
  /** Up to 8 characters. */
  String name();
}
