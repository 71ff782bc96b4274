package org.spindrift.config;

import java.nio.file.Path;

/** An atmosphere that answers the ocean. */
@Kind(name = "energy_balance", help = "An energy and moisture balance atmosphere with prescribed winds.")
public record EnergyBalanceSection(
        @Key(help = "The NetCDF file of winds.") Path winds) implements PartnerSection {}
