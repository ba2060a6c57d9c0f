/**
 * The control statements of BLDVIEWS: {@link CardReader} joins lines, and {@link StatementParser}
 * reads them.
 */
@NullMarked
@Version("1.0.0")
package org.netfocal.formats.bldviews;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
