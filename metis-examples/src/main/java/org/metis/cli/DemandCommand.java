package org.metis.cli;

import picocli.CommandLine.Command;

@Command(name = "demand")
final class DemandCommand {}
