/** RODM's load and unload functions. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.rodm.loader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
