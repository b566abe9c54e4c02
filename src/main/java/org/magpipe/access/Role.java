package org.magpipe.access;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What each kind of user may do. Whatever is not listed here is refused. */
public enum Role {
    OPERATOR(EnumSet.complementOf(EnumSet.of(Permission.READ_OWN_QUEUES))),
    REVIEWER(EnumSet.of(Permission.SEE, Permission.TYPE, Permission.DECIDE, Permission.FETCH)),
    DEPOSITOR(EnumSet.of(Permission.SEE, Permission.TYPE, Permission.FETCH)),
    CONSUMER(EnumSet.of(Permission.FETCH, Permission.SEND_RECEIPTS, Permission.READ_OWN_QUEUES)),
    MONITOR(EnumSet.of(Permission.WATCH));

    private final Set<Permission> permissions;

    Role(Set<Permission> permissions) {
        this.permissions = Set.copyOf(permissions);
    }

    boolean may(Permission permission) {
        return permissions.contains(permission);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
