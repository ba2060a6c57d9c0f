package org.netfocal.api.rodm;

import java.util.Set;

/**
 * A field as one class or object has it.
 *
 * @param definedOn the class that created it
 * @param system whether RODM created it, as MyName and the EKG_ fields
 * @param subfields those that exist
 * @param local those that the entity holds itself instead of inheriting; a link field's value
 *     counts while it has links
 */
public record FieldInfo(
    FieldId id,
    String name,
    DataType type,
    FieldScope scope,
    ClassId definedOn,
    boolean system,
    Set<Subfield> subfields,
    Set<Subfield> local) {}
