package org.spindrift.config;

/** A section's refusal of its own keys. The reader puts the file, the line and the key's full name in front. */
final class KeyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    /**
     * @param key the key at fault, below the section; empty for the section itself
     * @param complaint the rest of a sentence that starts with the key's name
     */
    KeyException(String key, String complaint) {
        super(complaint);
        this.key = key;
    }

    String key() {
        return key;
    }
}
