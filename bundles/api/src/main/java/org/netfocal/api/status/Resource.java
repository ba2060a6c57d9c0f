package org.netfocal.api.status;

/**
 * A real or aggregate resource.
 *
 * @param name the display name
 * @param className its class in RODM
 * @param objectName its name in that class
 * @param status a {@link DisplayStatus} number
 */
public record Resource(
    String name, String className, String objectName, boolean aggregate, int status) {}
