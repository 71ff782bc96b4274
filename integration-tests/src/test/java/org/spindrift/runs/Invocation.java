package org.spindrift.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.spindrift.cli.Main;

/** One use of the command line, inside the test's own process. */
public record Invocation(int status, String output, String error) {
    public static Invocation of(Object... arguments) {
        StringWriter output = new StringWriter();
        StringWriter error = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(output, true))
                .setErr(new PrintWriter(error, true))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, output.toString(), error.toString());
    }

    public static Invocation run(Path caseFile, Path out, Object... options) {
        return of(Stream.concat(Stream.of("run", caseFile, "--out", out), Arrays.stream(options))
                .toArray());
    }

    public Invocation assertDone() {
        assertThat(status).as(error).isZero();
        return this;
    }

    public void assertRefused(String message) {
        assertThat(error).contains(message).doesNotContain("\tat ");
        assertThat(status).isEqualTo(2);
        assertThat(output).isEmpty();
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(output);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
