/** Code that RODM runs: the six kinds of method, and observers. Each is a whiteboard service. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.rodm.method;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
