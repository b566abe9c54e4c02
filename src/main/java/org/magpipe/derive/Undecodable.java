package org.magpipe.derive;

/** No copy can be made of this content, so that trying again would not help. */
final class Undecodable extends Exception {
    private static final long serialVersionUID = 1L;

    private final DeriveCode code;

    /** The source is damaged. */
    Undecodable(String reason) {
        this(DeriveCode.DERIVE_UNDECODABLE, reason);
    }

    private Undecodable(DeriveCode code, String reason) {
        super(reason);
        this.code = code;
    }

    /** The source is sound, and beyond the decoder. */
    static Undecodable unsupported(String reason) {
        return new Undecodable(DeriveCode.DERIVE_UNSUPPORTED, reason);
    }

    DeriveCode code() {
        return code;
    }
}
