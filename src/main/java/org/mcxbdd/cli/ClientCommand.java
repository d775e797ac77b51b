package org.mcxbdd.cli;

import picocli.CommandLine.Command;

/** The {@code client} command. */
@Command(name = "client")
final class ClientCommand {}
