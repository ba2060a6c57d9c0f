/** NetView commands: how a bundle adds one, and how a door runs one. */
@NullMarked
@Version("1.0.0")
package org.netfocal.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
