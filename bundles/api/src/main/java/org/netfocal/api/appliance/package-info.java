/** The installation that a component runs in, and how the component reports on itself. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.appliance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
