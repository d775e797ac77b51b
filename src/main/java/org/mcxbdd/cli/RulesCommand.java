package org.mcxbdd.cli;

import picocli.CommandLine.Command;

/** The {@code rules} command. */
@Command(name = "rules")
final class RulesCommand {}
