package org.magpipe.marc;

/** How a record's text turned out to be written, whatever it declares. */
public enum Encoding {
    ASCII,
    UTF_8,
    UTF_8_TWICE,
    UTF_16,
    ISO_5426,
    /** Takes in ISO 8859-1, whose printable characters it shares. */
    WINDOWS_1252,
    /** Some other character set that an XML declaration names. */
    DECLARED,
    /** UTF-8 with bytes that are not. */
    MIXED,
    /** Code page 850, which has the Western letters of 437 in the same places. */
    DOS,
    /** No character set makes sense of the bytes, or several do. */
    UNKNOWN
}
