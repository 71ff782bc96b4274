package org.spindrift.coupling.fields;

import static org.spindrift.coupling.fields.FieldName.Origin.ADCIRC;
import static org.spindrift.coupling.fields.FieldName.Origin.CF;
import static org.spindrift.coupling.fields.FieldName.Origin.CMEPS;
import static org.spindrift.coupling.fields.FieldName.Origin.SCHISM;
import static org.spindrift.coupling.fields.FieldName.Origin.SPINDRIFT;

import java.util.ArrayList;
import java.util.List;
import org.spindrift.coupling.fields.FieldName.Origin;

/** The names under which partners know each field, each with its own unit and sign. */
final class Aliases {
    private final List<FieldName> names = new ArrayList<>();

    private Aliases() {}

    /** Returns every name: first the fields' own, then the aliases. */
    static List<FieldName> all() {
        Aliases table = new Aliases();
        for (Field field : Field.values()) {
            table.add(field.hasCfName() ? CF : SPINDRIFT, field, field.standardName());
        }
        table.addCf();
        table.addCmepsFluxes();
        table.addCmepsStates();
        table.addAdcirc();
        table.addSchism();
        return List.copyOf(table.names);
    }

    private void addCf() {
        addOpposite(CF, Field.SENSIBLE_HEAT, "surface_upward_sensible_heat_flux");
        addOpposite(CF, Field.LATENT_HEAT, "surface_upward_latent_heat_flux");
        addOpposite(CF, Field.NET_LONGWAVE, "surface_net_upward_longwave_flux");
        add(CF, Field.DOWNWELLING_LONGWAVE, "surface_downwelling_longwave_flux");
        add(CF, Field.DOWNWELLING_SHORTWAVE, "surface_downwelling_shortwave_flux");
        add(CF, Field.EVAPORATION, "water_evaporation_flux");
        add(CF, Field.AIR_PRESSURE, "air_pressure_at_sea_level", "surface_air_pressure");
        add(CF, Field.SEA_LEVEL, "sea_surface_height_above_mean_sea_level", "sea_surface_height_above_sea_level");
    }

    /** CMEPS counts every flux downward. */
    private void addCmepsFluxes() {
        names.add(new FieldName("Foxx_taux", Field.EASTWARD_STRESS, "N m-2", 1, CMEPS));
        names.add(new FieldName("Foxx_tauy", Field.NORTHWARD_STRESS, "N m-2", 1, CMEPS));
        add(CMEPS, Field.SENSIBLE_HEAT, "Foxx_sen");
        add(CMEPS, Field.LATENT_HEAT, "Foxx_lat");
        add(CMEPS, Field.NET_LONGWAVE, "Foxx_lwnet");
        add(CMEPS, Field.DOWNWELLING_LONGWAVE, "Faxa_lwdn");
        addOpposite(CMEPS, Field.UPWELLING_LONGWAVE, "Foxx_lwup");
        add(CMEPS, Field.NET_SHORTWAVE, "Foxx_swnet");
        add(CMEPS, Field.DOWNWELLING_SHORTWAVE, "Faxa_swdn");
        add(CMEPS, Field.VISIBLE_DIRECT, "Foxx_swnet_vdr");
        add(CMEPS, Field.VISIBLE_DIFFUSE, "Foxx_swnet_vdf");
        add(CMEPS, Field.INFRARED_DIRECT, "Foxx_swnet_idr");
        add(CMEPS, Field.INFRARED_DIFFUSE, "Foxx_swnet_idf");
        addOpposite(CMEPS, Field.EVAPORATION, "Foxx_evap");
        add(CMEPS, Field.RAIN, "Faxa_rain");
        add(CMEPS, Field.SNOW, "Faxa_snow");
        add(CMEPS, Field.RIVERS, "Foxx_rofl");
        add(CMEPS, Field.FROZEN_RUNOFF, "Foxx_rofi");
        add(CMEPS, Field.RAIN_ENTHALPY, "Foxx_hrain");
        add(CMEPS, Field.SNOW_ENTHALPY, "Foxx_hsnow");
        add(CMEPS, Field.EVAPORATION_ENTHALPY, "Foxx_hevap");
        add(CMEPS, Field.CONDENSATION_ENTHALPY, "Foxx_hcond");
        add(CMEPS, Field.RIVER_ENTHALPY, "Foxx_hrofl");
        add(CMEPS, Field.FROZEN_RUNOFF_ENTHALPY, "Foxx_hrofi");
        add(CMEPS, Field.ICE_MELT_WATER, "Fioi_meltw");
        add(CMEPS, Field.ICE_MELT_HEAT, "Fioi_melth");
        add(CMEPS, Field.ICE_SALT, "Fioi_salt");
        add(CMEPS, Field.FREEZING_HEAT, "Fioo_q");
    }

    private void addCmepsStates() {
        add(CMEPS, Field.AIR_PRESSURE, "Sa_pslv");
        add(CMEPS, Field.EASTWARD_WIND, "Sa_u10m", "Sa_u");
        add(CMEPS, Field.NORTHWARD_WIND, "Sa_v10m", "Sa_v");
        add(CMEPS, Field.AIR_TEMPERATURE, "Sa_tbot");
        add(CMEPS, Field.SPECIFIC_HUMIDITY, "Sa_shum");
        add(CMEPS, Field.AIR_HEIGHT, "Sa_z");
        add(CMEPS, Field.ICE_FRACTION, "Si_ifrac");
        add(CMEPS, Field.RADIATION_STRESS_XX, "Sw_wavsuu");
        add(CMEPS, Field.RADIATION_STRESS_XY, "Sw_wavsuv");
        add(CMEPS, Field.RADIATION_STRESS_YY, "Sw_wavsvv");
        add(CMEPS, Field.EASTWARD_STOKES_DRIFT, "Sw_ustokes");
        add(CMEPS, Field.NORTHWARD_STOKES_DRIFT, "Sw_vstokes");
        add(CMEPS, Field.WAVE_HEIGHT, "Sw_hs", "Sw_Hs");
        add(CMEPS, Field.EASTWARD_WAVE_STRESS, "Sw_tauox");
        add(CMEPS, Field.NORTHWARD_WAVE_STRESS, "Sw_tauoy");
        add(CMEPS, Field.LANGMUIR_FACTOR, "Sw_lamult");
        add(CMEPS, Field.ROUGHNESS_LENGTH, "Sw_z0");
        add(CMEPS, Field.SEA_SURFACE_TEMPERATURE, "So_t");
        names.add(new FieldName("So_s", Field.SEA_SURFACE_SALINITY, "g kg-1", 1, CMEPS));
        add(CMEPS, Field.EASTWARD_CURRENT, "So_u");
        add(CMEPS, Field.NORTHWARD_CURRENT, "So_v");
        add(CMEPS, Field.SEA_LEVEL, "So_h");
        add(CMEPS, Field.EASTWARD_SLOPE, "So_dhdx");
        add(CMEPS, Field.NORTHWARD_SLOPE, "So_dhdy");
        add(CMEPS, Field.MIXED_LAYER_DEPTH, "So_bldepth");
        add(CMEPS, Field.OCEAN_MASK, "So_omask");
        add(CMEPS, Field.OCEAN_FRACTION, "So_ofrac");
    }

    private void addAdcirc() {
        add(ADCIRC, Field.EASTWARD_WIND, "inst_zonal_wind_height10m");
        add(ADCIRC, Field.NORTHWARD_WIND, "inst_merid_wind_height10m");
        add(ADCIRC, Field.RADIATION_STRESS_XX, "eastward_wave_radiation_stress");
        add(ADCIRC, Field.RADIATION_STRESS_XY, "eastward_northward_wave_radiation_stress");
        add(ADCIRC, Field.RADIATION_STRESS_YY, "northward_wave_radiation_stress");
        add(ADCIRC, Field.ICE_FRACTION, "sea_ice_concentration");
        add(ADCIRC, Field.OCEAN_MASK, "ocean_mask");
    }

    private void addSchism() {
        add(SCHISM, Field.AIR_TEMPERATURE, "inst_temp_height2m");
        add(SCHISM, Field.SPECIFIC_HUMIDITY, "inst_spec_humid_height2m");
        add(SCHISM, Field.NET_SHORTWAVE, "inst_net_sw_flx");
        add(SCHISM, Field.DOWNWELLING_LONGWAVE, "inst_down_lw_flx");
        add(SCHISM, Field.RAIN, "inst_prec_rate");
        add(SCHISM, Field.SNOW, "inst_fprec_rate");
        add(SCHISM, Field.EASTWARD_CURRENT, "ocn_current_zonal");
        add(SCHISM, Field.NORTHWARD_CURRENT, "ocn_current_merid");
        add(SCHISM, Field.EASTWARD_SLOPE, "sea_surface_slope_zonal");
        add(SCHISM, Field.NORTHWARD_SLOPE, "sea_surface_slope_merid");
        add(SCHISM, Field.EASTWARD_MEAN_CURRENT, "depth-averaged_x-velocity");
        add(SCHISM, Field.NORTHWARD_MEAN_CURRENT, "depth-averaged_y-velocity");
        add(SCHISM, Field.EASTWARD_STOKES_DRIFT, "eastward_surface_stokes_drift_current");
        add(SCHISM, Field.NORTHWARD_STOKES_DRIFT, "northward_surface_stokes_drift_current");
        add(SCHISM, Field.MIXED_LAYER_DEPTH, "mixed_layer_depth");
    }

    private void add(Origin origin, Field field, String... aliases) {
        for (String alias : aliases) {
            names.add(new FieldName(alias, field, field.unit(), 1, origin));
        }
    }

    private void addOpposite(Origin origin, Field field, String alias) {
        names.add(new FieldName(alias, field, field.unit(), -1, origin));
    }
}
