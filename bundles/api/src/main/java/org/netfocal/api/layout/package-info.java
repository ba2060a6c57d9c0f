/** Where the nodes and links of a view are drawn. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.layout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
