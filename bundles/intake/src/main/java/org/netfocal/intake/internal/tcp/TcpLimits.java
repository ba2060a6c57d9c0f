package org.netfocal.intake.internal.tcp;

import java.time.Duration;

/**
 * What one TCP client may take.
 *
 * @param frameTimeout how long a frame or a TLS handshake may stay unfinished
 */
public record TcpLimits(int longestMessage, int mostConnections, Duration frameTimeout) {}
