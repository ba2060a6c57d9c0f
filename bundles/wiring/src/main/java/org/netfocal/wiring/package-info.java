/** What Blueprint needs to wire NetFocal's bundles. */
@NullMarked
@Version("1.0.0")
package org.netfocal.wiring;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
