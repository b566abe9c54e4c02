package org.magpipe.access;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Someone who can log in.
 *
 * @param zones the only ones that they see; empty for all
 * @param passwordHash "" for the login that the settings name
 */
public record User(String name, Role role, List<String> zones, String passwordHash) {
    /** Also the end of a queue's name, so it has none of the broker's wildcards. */
    public static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.@-]{0,62}");

    public static User operator(String name) {
        return new User(name, Role.OPERATOR, List.of(), "");
    }

    /** The shared queues have every zone's messages. */
    public boolean may(Permission permission) {
        return role.may(permission) && (permission != Permission.READ_SHARED_QUEUES || seesAll());
    }

    public boolean seesAll() {
        return zones.isEmpty();
    }

    public boolean sees(String zone) {
        return seesAll() || zones.contains(zone);
    }

    @Override
    public String toString() {
        return name;
    }
}
