/** The durable, ordered, numbered log through which events pass from one component to the next. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.journal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
