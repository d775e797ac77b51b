package org.mcxbdd.environment;

/** The values of {@code client.driver.type}. */
enum DriverType {
    REFERENCE,
    HTTP,
    COMMAND,
    PROCESS,
    OPERATOR,
    NONE,
    CUSTOM
}
