package org.spindrift.partners;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spindrift.config.Case;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;

/** Builds an atmosphere from the text that a user would write. */
final class Cases {
    private Cases() {}

    /** Returns the atmosphere of a case of one hour, given its keys as they stand between braces. */
    static Component atmosphere(Path folder, String start, String calendar, String keys) {
        String text = "start: '%s'%ncalendar: %s%nduration: 1h%natmosphere: {%s}%n".formatted(start, calendar, keys);
        try {
            Case read = CaseFile.read(Files.writeString(folder.resolve("case.yaml"), text))
                    .content();
            ModelTime time = ModelTime.parse(ModelCalendar.named(calendar), start);
            return Partners.create("atmosphere", read.atmosphere().orElseThrow(), time, time.plus(read.duration()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
