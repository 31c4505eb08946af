package org.metis.cli;

import picocli.CommandLine.Command;

@Command(name = "measure")
final class MeasureCommand {}
