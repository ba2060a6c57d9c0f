package org.netfocal.api.rodm;

/** One read of {@link RodmView#queryMultipleSubfields}. */
public record SubfieldRef(Field field, Subfield subfield) {}
