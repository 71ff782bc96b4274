package org.spindrift.serving;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.driver.remote.RemoteComponent;

/** The ocean itself behind gRPC, and the statuses that come back over the wire. */
class RefusedCallsTest {
    private static final String HEAT = "surface_downward_heat_flux_in_sea_water";
    private static final int CELLS = 12;

    @Test
    void eachMistakeGetsAStatusThatNamesItAndTheRunGoesOnToTheSameBits(@TempDir Path folder) throws IOException {
        Basin.writeCase(folder);
        try (Component faultless = Basin.local(folder);
                Component ocean = RemoteComponent.loopback(Basin.local(folder))) {
            ModelTime start = ocean.describe().time();
            assertRefused(ocean, () -> put(ocean, HEAT, "", new double[CELLS]), FAILED_PRECONDITION, "air");
            for (Component each : List.of(faultless, ocean)) {
                Basin.connect(each);
                Basin.exchange(each, 0);
            }

            double[] holed = new double[CELLS];
            holed[2] = Double.NaN;
            ModelTime later =
                    ocean.describe().time().plus(ocean.describe().time().since(start));
            assertRefused(ocean, () -> ocean.advance(start), FAILED_PRECONDITION, start.toString());
            assertRefused(ocean, () -> ocean.advance(later), FAILED_PRECONDITION, "air sent no ");
            assertRefused(ocean, () -> put(ocean, "warmth", "", new double[CELLS]), INVALID_ARGUMENT, "warmth");
            assertRefused(ocean, () -> put(ocean, HEAT, "", new double[5]), INVALID_ARGUMENT, "5 values of " + HEAT);
            assertRefused(ocean, () -> put(ocean, HEAT, "", holed), INVALID_ARGUMENT, HEAT + " as NaN in cell 2");
            assertRefused(ocean, () -> put(ocean, HEAT, "m/s", new double[CELLS]), INVALID_ARGUMENT, "m/s");

            Basin.exchange(faultless, 1);
            Basin.exchange(ocean, 1);
            assertThat(ocean.stateHash()).isEqualTo(faultless.stateHash());
            assertThat(ocean.budgets()).isEqualTo(faultless.budgets());
        }
    }

    private static void put(Component ocean, String name, String unit, double[] values) {
        ocean.put("air", List.of(new FieldValues(name, unit, values)));
    }

    private static void assertRefused(Component ocean, Runnable call, Status.Code code, String words) {
        byte[] before = ocean.snapshot();
        Status status = Status.fromThrowable(catchThrowable(call::run));
        assertThat(status.getCode()).as(status.getDescription()).isEqualTo(code);
        assertThat(status.getDescription()).contains(words);
        assertThat(ocean.snapshot()).isEqualTo(before);
    }
}
