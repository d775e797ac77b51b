package org.mcxbdd.cli;

import picocli.CommandLine.Command;

/** The {@code check} command. */
@Command(name = "check")
final class CheckCommand {}
