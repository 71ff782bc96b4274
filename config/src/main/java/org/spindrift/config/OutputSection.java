package org.spindrift.config;

import java.time.Duration;
import java.util.Optional;

/** What a run writes, and how often. */
public record OutputSection(
        @Key(help = "Model time between records of history.nc; by default only the start and the end.", positive = true)
        Optional<Duration> every,

        @Key(help = "The precision of history.nc.", otherwise = "double")
        Precision precision,

        @Key(
                help = "Model time between checkpoints; by default about every five minutes of wall time.",
                positive = true)
        Optional<Duration> checkpointEvery) {
    /** The size of a stored number. */
    public enum Precision {
        DOUBLE,
        SINGLE
    }
}
