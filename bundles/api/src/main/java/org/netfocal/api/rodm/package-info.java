/** The Resource Object Data Manager: classes, objects, fields and links. Start at {@link Rodm}. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.rodm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
