/** The embedded key-value store that holds all durable state. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
