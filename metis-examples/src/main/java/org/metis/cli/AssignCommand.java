package org.metis.cli;

import picocli.CommandLine.Command;

@Command(name = "assign")
final class AssignCommand {}
