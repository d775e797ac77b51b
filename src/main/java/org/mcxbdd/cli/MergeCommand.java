package org.mcxbdd.cli;

import picocli.CommandLine.Command;

/** The {@code merge} command. */
@Command(name = "merge")
final class MergeCommand {}
