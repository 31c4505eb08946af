package org.metis.cli;

import picocli.CommandLine.Command;

@Command(name = "strategies")
final class StrategiesCommand {}
