package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.server.Limits;
import org.spindrift.server.ServerSettings;
import picocli.CommandLine;

/** These tests only turn options into settings; none opens a socket. */
class ServeCommandTest {
    @Test
    void byDefaultOnlyLoopbackIsServedAndNoMetrics() {
        assertThat(settings("--port=0").access().host().isLoopbackAddress()).isTrue();
        assertThat(settings("--port=0").metrics()).isNull();
        assertThat(settings("--metrics-port=0").metrics().getAddress().isLoopbackAddress())
                .isTrue();
    }

    @Test
    void limitsAreGivenAsPeopleWriteThem() {
        String options = "--max-grid-cells=5 --max-message=8M --max-instances=2 --max-memory=1.5GB --idle-time=90min";

        assertThat(settings(options).limits())
                .isEqualTo(new Limits(5, 8 << 20, 2, 1_500_000_000, Duration.ofMinutes(90)));
        assertThat(settings("--max-memory=2gib").limits().memoryBytes()).isEqualTo(2L << 30);
    }

    @ParameterizedTest
    @CsvSource({
        "--host=0.0.0.0, --insecure",
        "--host=0.0.0.0 --tls-cert=a --tls-key=b, --token-file",
        "--metrics-port=0 --metrics-host=0.0.0.0, --insecure",
        "--tls-client-ca=a, --tls-cert",
        "--token-file=absent, absent",
        "--port=70000, 65535",
        "--metrics-port=-1, 65535",
        "--max-message=100, 1MiB",
        "--max-memory=lots, 512MiB",
        "--max-instances=0, 1 or more",
        "--idle-time=0s, longer than 0"
    })
    void badOptionsAreRefusedWithTheMend(String options, String mend) {
        assertThatThrownBy(() -> settings(options)).hasMessageContaining(mend);
    }

    private static ServerSettings settings(String options) {
        return CommandLine.populateCommand(new ServeCommand(), options.split(" ", -1))
                .settings();
    }
}
