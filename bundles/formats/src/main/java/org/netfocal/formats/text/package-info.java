/** The one input decoder: every file that a user brings becomes lines of text here. */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
