package org.spindrift.formats.mesh;

import org.spindrift.config.InputException;
import org.spindrift.formats.text.TextFile;

/** The values of a Gmsh file, which come in the same order whether it is text or binary. */
interface GmshInput {
    /** Moves past the line that opens a section, such as "$Nodes", and tells whether there is one. */
    boolean enter(String section);

    /** Reads a count of version 2, which is a line of text in a binary file too. */
    int countLine(String what);

    /** Reads an int. */
    int integer(String what);

    /** Reads a size_t that labels something. */
    int label(String what);

    /** Reads a size_t that counts what follows. */
    int count(String what);

    double number(String what);

    /** Refuses whatever stands between the last value and the end of the section. */
    void leave();

    InputException error(String message);

    /** Values parted by any white space. */
    record Text(TextFile text) implements GmshInput {
        @Override
        public boolean enter(String section) {
            while (text.tryLine()) {
                if (text.word("a section").equals(section)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public int countLine(String what) {
            return count(what);
        }

        @Override
        public int integer(String what) {
            return at(what).integer(what);
        }

        @Override
        public int label(String what) {
            return integer(what);
        }

        @Override
        public int count(String what) {
            return at(what).count(what, 1);
        }

        @Override
        public double number(String what) {
            return at(what).number(what);
        }

        @Override
        public void leave() {
            if (!at("the end of the section").word("the end of the section").startsWith("$End")) {
                throw error("the section holds more than its count says; mend the count.");
            }
        }

        @Override
        public InputException error(String message) {
            return text.error(message);
        }

        private TextFile at(String what) {
            return text.hasValue() ? text : text.line(what);
        }
    }
}
