package org.spindrift.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 200;

    private Spelling() {}

    /** Returns the end of a sentence that refuses a name: the nearest known name and, if that is far off, them all. */
    public static String hint(String name, Collection<String> known) {
        String typed = name.substring(0, Math.min(name.length(), LONGEST_NAME)).toLowerCase(Locale.ROOT);
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(other -> distance(typed, other)));
        if (nearest.isEmpty()) {
            return "; none is known here.";
        }
        String question = "; did you mean " + nearest.get() + "?";
        boolean close = distance(typed, nearest.get()) <= 2;
        return close || known.size() == 1 ? question : question + " Known here: " + String.join(", ", known) + ".";
    }

    /** The number of letters to change; a name that is part of the other counts as two away at most. */
    private static int distance(String typed, String known) {
        String other = known.toLowerCase(Locale.ROOT);
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, other);
        boolean part = Math.min(typed.length(), other.length()) > 3 && (other.contains(typed) || typed.contains(other));
        return part ? Math.min(edits, 2) : edits;
    }
}
