/** The explicit binary encoding of stored records and their keys. */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.record;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
