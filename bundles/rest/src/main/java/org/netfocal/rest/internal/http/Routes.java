package org.netfocal.rest.internal.http;

/**
 * Marks a JAX-RS resource class, whose paths are relative to {@code /api/v1}.
 *
 * <p>A class {@code Foo} describes itself in the resource {@code Foo.openapi.json} of its package,
 * and is named in the {@code routes} list of {@code rest.xml}. Its methods may take:
 *
 * <ul>
 *   <li>{@code @Context Caller}, who has logged in already;
 *   <li>query and path parameters, as strings for {@link Parameters} to read;
 *   <li>a record, which is the JSON body, or an {@code InputStream}, which is the raw body.
 * </ul>
 *
 * <p>What they return is written as JSON, and what they throw as an error.
 */
public interface Routes {}
