package org.spindrift.server;

/**
 * What an instance is built from.
 *
 * @param caseFile relative to the server's root
 * @param component its name in the case, or {@link #WHOLE_CASE}
 */
record Origin(String caseFile, String component) {
    static final String WHOLE_CASE = "*";

    @Override
    public String toString() {
        return component.equals(WHOLE_CASE) ? caseFile : component + " of " + caseFile;
    }
}
