package org.magpipe.media;

/** Notices whether all the bytes that pass have one value. It stops looking at the first that differs. */
final class SameBytes implements Cursor.Sink {
    private int value = -1;
    private boolean same = true;

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        for (int i = offset; same && i < offset + length; i++) {
            value = value < 0 ? bytes[i] & 0xFF : value;
            same = bytes[i] == (byte) value;
        }
    }

    /** True also where none has passed. */
    boolean are(int wanted) {
        return same && (value < 0 || value == wanted);
    }
}
