/** The hardware monitor: alerts, and what it tells other components about resources. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.alert;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
