/** The views that GMFHS builds of the network, and the spans of control that restrict them. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
