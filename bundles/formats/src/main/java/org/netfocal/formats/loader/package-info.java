/** The language of RODM's load function: reading it, writing it and listing a run. */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.loader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
