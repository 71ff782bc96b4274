package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Invocation(int status, String out, String err) {
    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    static Invocation done(Object... arguments) {
        Invocation invocation = of(arguments);
        assertThat(invocation.status).as(invocation.err).isZero();
        return invocation;
    }

    /** Runs a command that must be refused as bad input, and returns the message. */
    static String refusal(Object... arguments) {
        Invocation invocation = of(arguments);
        assertThat(invocation.status).as(invocation.err).isEqualTo(2);
        return invocation.err;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException failure) {
            throw new AssertionError(out, failure);
        }
    }
}
