package org.netfocal.api.message;

import org.jspecify.annotations.Nullable;

/**
 * One variable of a trap.
 *
 * @param type the SMI name, such as {@code INTEGER} or {@code OCTET STRING}
 * @param value the value as text
 * @param hex the exact bytes of an octet string, in lower case; null for other types
 */
public record Varbind(String oid, String type, String value, @Nullable String hex) {}
