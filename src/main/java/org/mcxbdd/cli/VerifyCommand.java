package org.mcxbdd.cli;

import picocli.CommandLine.Command;

/** The {@code verify} command. */
@Command(name = "verify")
final class VerifyCommand {}
