/** The ways into the journal that operators control: log import and SNMPv3 users. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.intake;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
