package org.magpipe.marc;

import java.nio.charset.StandardCharsets;

/** Checks one record, cuts it into fields, and only then decodes it. */
final class Iso2709Parser {
    private final Decoder decoder = new Decoder();

    /** @param terminated whether the record's terminator was in the file; {@code bytes} ends with one regardless */
    Piece parse(byte[] bytes, long offset, boolean terminated) {
        if (!Iso2709Layout.hasLeader(bytes, 0, bytes.length)) {
            return Damage.LEADER.at(offset);
        }
        int stated = Iso2709Layout.number(bytes, 0, 5);
        boolean sound = Iso2709Layout.isSound(bytes);
        if (!sound && !Iso2709Layout.recount(bytes)) {
            return !terminated && stated > bytes.length
                    ? Damage.CUT_SHORT.at(offset, bytes.length - 1, stated)
                    : Damage.DIRECTORY.at(offset);
        }
        if (!Iso2709Layout.hasSubfields(bytes)) {
            return Damage.FIELD.at(offset);
        }
        String leader = new String(bytes, 0, Iso2709Layout.LEADER, StandardCharsets.ISO_8859_1);
        Decoder.Decoded decoded = decoder.decode(new MarcRecord(leader, Iso2709Fields.of(bytes)));
        return new Piece.Whole(offset, decoded.record(), decoded.encoding(), !sound || stated != bytes.length);
    }
}
