package org.spindrift.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An atmosphere that answers the ocean. */
@Kind(name = "energy_balance", help = "An energy and moisture balance atmosphere with prescribed winds.")
public record EnergyBalanceSection(
        @Key(help = "The prescribed winds, over the whole globe.")
        Winds winds,

        @Key(help = "Cells round the globe.", otherwise = "72", min = 4, max = 1440)
        int columns,

        @Key(help = "Cells from pole to pole.", otherwise = "36", min = 2, max = 720)
        int rows,

        @Key(help = "Sunlight above the air.", otherwise = "1361 W/m2", unit = "W/m2", min = 0, max = 2000)
        double solarConstant,

        @Key(
                help = "Taken off the outgoing longwave; about 3.7 for twice the carbon dioxide.",
                otherwise = "0",
                unit = "W/m2",
                min = -50,
                max = 50)
        double radiativeForcing,

        @Key(help = "Stands in for the storms that carry heat.", otherwise = "2.5e6 m2/s", unit = "m2/s", min = 0)
        double heatDiffusivity,

        @Key(help = "Likewise for water vapour.", otherwise = "1e6 m2/s", unit = "m2/s", min = 0)
        double moistureDiffusivity)
        implements PartnerSection {

    /** Files that are read as a data atmosphere reads them. */
    public record Winds(
            @Key(help = "The NetCDF file or files.", shorthand = true)
            List<Path> files,

            @Key(help = "The variables of eastward_wind, northward_wind and wind_speed, if they lack standard names.")
            Map<String, String> variables,

            @Key(help = "By variable, the unit to use in place of the one that the files state.")
            Map<String, String> units,

            @Key(help = "Whether the records come round every year; by default as the files say.")
            Optional<Boolean> climatology) {
        public Winds {
            if (files.isEmpty()) {
                throw new KeyException("files", "is empty; name a NetCDF file.");
            }
        }

        public DataAtmosphereSection asData() {
            return new DataAtmosphereSection(files, variables, units, Map.of(), climatology);
        }
    }
}
