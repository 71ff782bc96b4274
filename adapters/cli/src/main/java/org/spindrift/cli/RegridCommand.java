package org.spindrift.cli;

import picocli.CommandLine.Command;

/** {@code spindrift regrid}. */
@Command(
        name = "regrid",
        description = "Makes regridding weights, and applies them to files.",
        subcommands = {WeightsCommand.class, ApplyCommand.class},
        footer = {
            "",
            "Example:",
            "  spindrift regrid weights ocean.nc r360x180 --norm fracarea -o map.nc",
            "  spindrift regrid apply map.nc ocean.nc -o regular.nc"
        })
final class RegridCommand {}
