package org.spindrift.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "30d, P30D",
        "365000d, P365000D",
        "17 Hours, PT17H",
        "1d12h, PT36H",
        "1h 30min, PT90M",
        "0.1 d, PT8640S",
        "1e3 s, PT1000S",
        "0.047s, PT0.047S"
    })
    void durationsAreExactAndReadBackAsWritten(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
        assertThat(Durations.parse(Durations.format(expected))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "30", "-1d", "1,5h", "1y", "1M", "2 km", "1d 12", "0.0001s", "1e20 d"})
    void whatIsAmbiguousOrImpossibleIsRefused(String text) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Durations.parse(text))
                .withMessageContaining("give ");
    }
}
