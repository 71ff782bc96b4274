package org.spindrift.config;

import java.nio.file.Path;
import java.util.Optional;

/** The ocean at its start. A temperature or salinity given here takes the place of the file's. */
public record InitialSection(
        @Key(help = "A NetCDF file of temperature and salinity by longitude, latitude and depth.", shorthand = true)
        Optional<Path> file,

        @Key(help = "The file's variable of temperature; by default found by its name and unit.")
        Optional<String> temperatureVariable,

        @Key(help = "The file's variable of salinity, likewise.")
        Optional<String> salinityVariable,

        @Key(help = "By default the file's, or 10 degC without a file.", unit = "degC")
        Optional<Formula> temperature,

        @Key(help = "By default the file's, or 35 g/kg without a file.", unit = "g/kg")
        Optional<Formula> salinity,

        @Key(help = "Height above the resting surface.", otherwise = "0", unit = "m")
        Formula seaLevel,

        @Key(help = "Along x on a plane.", otherwise = "0", unit = "m/s")
        Formula eastwardVelocity,

        @Key(help = "Along y on a plane.", otherwise = "0", unit = "m/s")
        Formula northwardVelocity) {
    public InitialSection {
        if (file.isEmpty() && (temperatureVariable.isPresent() || salinityVariable.isPresent())) {
            throw new KeyException("", "names a variable but no file; add one.");
        }
        if (seaLevel.variesWithHeight()) {
            throw new KeyException("sea_level", "depends on z; use the horizontal coordinates only.");
        }
    }
}
