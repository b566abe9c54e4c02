package org.magpipe.settings;

import org.jspecify.annotations.Nullable;

/** A setting. {@code fallback} is its default as a user would write it; null where it has none. */
public record Key<T>(String name, Type<T> type, @Nullable String fallback, Scope scope) {

    static final String MASK = "***";

    public enum Scope {
        /** One value for the whole process. */
        SERVICE,
        /** A zone can override it, as {@code zones.NAME.KEY}. */
        OVERRIDABLE,
        /** Only as {@code zones.NAME.KEY}. */
        ZONE
    }

    /** Passwords, and addresses that may hold one, are never echoed. */
    boolean secret() {
        return name.contains("password") || name.endsWith("url");
    }

    /** A value as it may be shown or noted: nothing of a password, and an address without its password and parameters. */
    String masked(String value) {
        if (name.contains("password")) {
            return MASK;
        }
        return secret()
                ? value.replaceFirst("(?s)(://[^:]*:).*@", "$1" + MASK + "@").replaceFirst("(?s)([?;]).*", "$1" + MASK)
                : value;
    }
}
