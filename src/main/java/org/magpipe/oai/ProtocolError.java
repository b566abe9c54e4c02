package org.magpipe.oai;

/** One of the protocol's own errors. */
final class ProtocolError extends RuntimeException {
    private final String code;

    ProtocolError(String code, String explanation) {
        super(explanation, null, false, false);
        this.code = code;
    }

    static ProtocolError badArgument(String explanation) {
        return new ProtocolError("badArgument", explanation);
    }

    String code() {
        return code;
    }
}
