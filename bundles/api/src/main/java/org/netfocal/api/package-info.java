/** What every component shares: the ways a request can fail, and a page of results. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
