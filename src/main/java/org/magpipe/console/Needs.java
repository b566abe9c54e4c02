package org.magpipe.console;

import io.javalin.security.RouteRole;
import org.magpipe.access.Permission;

/** What a route asks of its user. A route that says nothing answers nobody. */
sealed interface Needs extends RouteRole {
    Needs NOTHING = new Nothing();
    Needs A_LOGIN = new Login();

    record Nothing() implements Needs {}

    record Login() implements Needs {}

    record Allowed(Permission permission) implements Needs {}

    static Needs to(Permission permission) {
        return new Allowed(permission);
    }
}
