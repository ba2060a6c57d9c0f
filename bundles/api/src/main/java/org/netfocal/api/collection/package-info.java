/** Views and aggregates that are filled by rule: collections continuously, BLDVIEWS once. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.collection;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
