package org.spindrift.formats.cf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.InputException;
import org.spindrift.ocean.meshing.Relief;
import org.spindrift.testing.NetcdfTools;

class ReliefFileTest {
    private static final String WITH_SEAM = """
            dimensions: lon = 5; lat = 2;
            variables: double lon(lon); double lat(lat); float z(lat, lon); %s
            data: lon = 20, 110, 200, 290, 380; lat = 45, -45; z = 1, 2, 3, 4, 1,  5, 6, 7, 8, 5;
            """;

    @TempDir
    Path folder;

    private Relief read(String more, Optional<String> variable) {
        return ReliefFile.read(new NetcdfTools(folder).generate("relief.nc", WITH_SEAM.formatted(more)), variable);
    }

    @Test
    void theOnlyFieldIsReadAsHeightsAtTheNearestPoint() {
        Relief relief = read("", Optional.empty());

        assertThat(relief.height(-10, 80)).isEqualTo(1);
        assertThat(relief.height(-30, 80)).isEqualTo(4);
        assertThat(relief.height(-170, -10)).isEqualTo(7);
    }

    @Test
    void depthsInOtherUnitsBecomeHeightsInMetres() {
        assertThat(read("z:positive = \"down\"; z:units = \"km\";", Optional.empty())
                        .height(110, 45))
                .isEqualTo(-2000);
    }

    @Test
    void oneOfSeveralFieldsMustBeNamed() {
        assertThatThrownBy(() -> read("float error(lat, lon);", Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("z, error");
        assertThat(read("float error(lat, lon);", Optional.of("z")).height(110, 45))
                .isEqualTo(2);
    }
}
