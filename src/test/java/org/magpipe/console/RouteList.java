package org.magpipe.console;

import io.javalin.Javalin;
import java.time.Clock;
import java.util.List;

/** Every route that the console registers, as "GET /path". */
public final class RouteList {
    private RouteList() {}

    public static List<String> of(Running running) {
        try (Patience patience = new Patience()) {
            Javalin server = Javalin.create(config -> Routes.add(
                    config.routes,
                    new Desk(running, patience),
                    new Gate(new Desk(running, patience), Clock.systemUTC())));
            return server.unsafe.internalRouter.allHttpHandlers().stream()
                    .map(route -> route.endpoint.method + " " + route.endpoint.path)
                    .filter(route -> !route.startsWith("BEFORE"))
                    .toList();
        }
    }
}
