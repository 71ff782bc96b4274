package org.spindrift.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2 km                              ; 2000
            -1.5D+2                           ; -150
            1/2                               ; 0.5
            1 + 2 * x - y / 8                 ; 6.5
            -x^2                              ; -9
            2^-1                              ; 0.5
            2^3^2                             ; 512
            2 * -x ** 2                       ; -18
            exp(-(x - 1)^2 / 4) * exp(1)      ; 1
            1e-3 * X                          ; 0.003
            hypot(x, y)                       ; 5
            SIN(30 * degree) + cos(pi)        ; -0.5
            if(x < 4 && z <= -5, 5, 30)       ; 5
            if(x > 4 || y != 4, 5, 30)        ; 30
            5 + 25 * (x >= 3)                 ; 30
            max(z, -2) + min(x, y)            ; 1
            z % 3                             ; 1
            """)
    void formulasFollowTheRulesOfMathematics(String text, double expected) {
        assertThat(Formula.read(text, "m").on(false).at(3, 4, -5)).isCloseTo(expected, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            tahn(x)     ; did you mean tan
            min(x)      ; has 1 arguments
            (x + 1      ; is no formula
            x < 32 km   ; is no formula
            levitus.nc  ; a file
            """)
    void aFaultyFormulaIsRefusedWhenRead(String text, String expected) {
        assertThatException().isThrownBy(() -> Formula.read(text, "m")).withMessageContaining(expected);
    }

    @Test
    void coordinatesMustFitTheSurfaceAndValuesMustBeFinite() {
        assertThatException()
                .isThrownBy(() -> Formula.read("lat / 2", "m").on(false))
                .withMessage("the formula uses lat, but the mesh lies on a plane; use x and y.");
        assertThatException()
                .isThrownBy(() -> Formula.read("sqrt(z)", "m").on(true).at(10, 20, -1))
                .withMessageContaining("gives NaN at lon = 10.0000, lat = 20.0000");
    }
}
