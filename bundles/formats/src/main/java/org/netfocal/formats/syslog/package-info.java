/** Syslog messages as RFC 3164 and RFC 5424 define them, and as devices really send them. */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.syslog;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
