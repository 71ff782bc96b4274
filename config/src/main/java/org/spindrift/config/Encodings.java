package org.spindrift.config;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text in the encodings that editors save. */
public final class Encodings {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Encodings() {}

    /** Decodes UTF-8, UTF-16, UTF-32 or Latin-1, with or without a byte-order mark, which is dropped. */
    public static String decode(byte[] bytes) {
        String text;
        int start = bytes.length < Integer.BYTES
                ? 0x01010101
                : ByteBuffer.wrap(bytes).getInt();
        // Without a mark, the zero bytes of the first letters tell the width and the order.
        if (start == 0xFFFE0000 || (start & 0x00FFFFFF) == 0) {
            text = new String(bytes, Charset.forName("UTF-32LE"));
        } else if ((start & 0xFFFF0000) == 0) {
            text = new String(bytes, Charset.forName("UTF-32BE"));
        } else if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = utf8OrLatin1(bytes);
        }
        int first = 0;
        while (first < text.length() && text.charAt(first) == BYTE_ORDER_MARK) {
            first++;
        }
        return text.substring(first);
    }

    /** Decodes UTF-8, or else Latin-1 with Windows' quotes and dashes. */
    public static String utf8OrLatin1(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 || isUtf8(bytes) ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }
}
