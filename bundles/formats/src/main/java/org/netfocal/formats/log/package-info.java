/** Saved logs as messages: MVS hardcopy, z/OS SYSLOG and OPERLOG, and plain lines. */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.log;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
