/** GMFHS: the status of real and aggregate resources. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
