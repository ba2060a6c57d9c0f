/** Text for terminals and line-mode answers. */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
