/** Messages from devices and logs, and Canzlog, where operators read them. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.message;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
