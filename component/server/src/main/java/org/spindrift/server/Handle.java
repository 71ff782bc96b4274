package org.spindrift.server;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindrift.coupling.Refusal;

/**
 * What clients call an instance. The life tells it from an earlier one of the same name, so that no client goes on
 * unawares with an instance that was built again.
 */
record Handle(String name, String life) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,64}");
    private static final Pattern WHOLE = Pattern.compile("(" + NAME + ")\\.([0-9a-f]{16})");
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Returns the handle of a new instance; an empty name is replaced by a random one. */
    static Handle create(String name) {
        if (!name.isEmpty() && !NAME.matcher(name).matches()) {
            throw Refusal.badArgument("an instance's name is up to 64 letters, digits, - and _, not \"%s\".", name);
        }
        return new Handle(name.isEmpty() ? randomText() : name, randomText());
    }

    static Optional<Handle> parse(String text) {
        Matcher parts = WHOLE.matcher(text);
        return parts.matches() ? Optional.of(new Handle(parts.group(1), parts.group(2))) : Optional.empty();
    }

    private static String randomText() {
        return HexFormat.of().toHexDigits(RANDOM.nextLong());
    }

    @Override
    public String toString() {
        return name + "." + life;
    }
}
