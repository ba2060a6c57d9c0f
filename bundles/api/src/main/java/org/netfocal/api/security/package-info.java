/** Who is calling, what they may do, and the record of what they did. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.security;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
