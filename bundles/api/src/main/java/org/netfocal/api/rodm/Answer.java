package org.netfocal.api.rodm;

/** A function's value together with its codes. */
public record Answer<T>(T value, Outcome outcome) implements Reply {}
