package org.spindrift.config;

import java.nio.file.Path;
import java.util.List;

/** An atmosphere that replays files. */
@Kind(name = "data", help = "An atmosphere that replays CF NetCDF files.")
public record DataAtmosphereSection(
        @Key(help = "The NetCDF file or files.") List<Path> files) implements PartnerSection {}
