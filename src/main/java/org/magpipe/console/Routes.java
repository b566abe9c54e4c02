package org.magpipe.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.util.List;
import java.util.Map;
import org.magpipe.access.Permission;
import org.magpipe.settings.Keys;

/** Every address that the console answers, with what its user must be allowed. The gate sees each request first. */
final class Routes {
    private static final String RESOURCE = "/resources/{zone}/{id}";
    private static final Needs SEE = Needs.to(Permission.SEE);
    private static final Needs TYPE = Needs.to(Permission.TYPE);
    private static final Needs DECIDE = Needs.to(Permission.DECIDE);
    private static final Needs OPERATE = Needs.to(Permission.OPERATE);
    private static final Needs WATCH = Needs.to(Permission.WATCH);

    private Routes() {}

    static void add(RoutesConfig routes, Desk desk, Gate gate) {
        Readings readings = new Readings(desk);
        routes.before(gate::admit);
        routes.beforeMatched(gate::authorise);
        routes.exception(Exception.class, Failures::answer);
        routes.exception(HttpResponseException.class, Failures::answer);
        Health health = new Health(desk.running());
        Map.<String, Handler>of("/health", health::ready, "/health/ready", health::ready, "/health/live", health::live)
                .forEach((path, answer) ->
                        routes.get(path, answer, Needs.NOTHING).head(path, answer, Needs.NOTHING));
        routes.get("/assets/{name}", Assets::serve, Needs.NOTHING);
        routes.get("/login", gate::loginPage, Needs.NOTHING).post("/login", gate::logIn, Needs.NOTHING);
        routes.post("/logout", gate::logOut, Needs.A_LOGIN);
        routes.get("/metrics", new Metrics(desk.running(), readings, gate)::scrape, WATCH);
        pages(routes, desk, readings);
        api(routes, desk, readings);
        actions(routes, desk, "");
        actions(routes, desk, "/api");
        publication(routes, desk);
    }

    private static void publication(RoutesConfig routes, Desk desk) {
        PackageFiles packages = new PackageFiles(desk);
        PublicPages open = new PublicPages(desk);
        RequestLimit limit = new RequestLimit(desk.running().settings().get(Keys.OAI_RATE));
        Handler oai = limit.around(PublicPages.HARVESTS_AT_ONCE, open::oai);
        Handler publicFile = limit.around(PublicPages.DOWNLOADS_AT_ONCE, open::file);
        routes.get("/oai", oai, Needs.NOTHING).post("/oai", oai, Needs.NOTHING);
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.HEAD)) {
            routes.addHttpHandler(
                    method, "/packages/{zone}/{id}/{revision}.zip", packages::bag, Needs.to(Permission.FETCH));
            routes.addHttpHandler(
                    method, "/packages/{zone}/{id}/{revision}/<path>", packages::file, Needs.to(Permission.FETCH));
            routes.addHttpHandler(method, "/public/{zone}/{id}/{revision}/<path>", publicFile, Needs.NOTHING);
        }
    }

    private static void pages(RoutesConfig routes, Desk desk, Readings readings) {
        Lists lists = new Lists(desk);
        MendForm mend = new MendForm(desk);
        MediaFiles media = new MediaFiles(desk);
        routes.get("/", context -> Overview.show(context, desk, readings), SEE);
        routes.get("/resources", lists::resources, SEE);
        routes.get("/review", lists::review, SEE);
        routes.get("/dead-letters", lists::deadLetters, SEE);
        routes.get("/zones/{zone}", lists::zone, SEE);
        routes.get(RESOURCE, context -> ResourcePage.show(context, desk), SEE);
        routes.get(RESOURCE + "/mend", mend::show, TYPE).post(RESOURCE + "/mend", mend::submit, TYPE);
        routes.get(RESOURCE + "/audio/{md5}", media::audio, SEE);
        routes.get(RESOURCE + "/image/{md5}", media::image, SEE);
    }

    /** As {@code web/openapi.yaml} describes it. */
    private static void api(RoutesConfig routes, Desk desk, Readings readings) {
        Api api = new Api(desk, readings);
        Downloads downloads = new Downloads(desk);
        ListExport export = new ListExport(desk);
        String resource = "/api" + RESOURCE;
        routes.get("/api/openapi.yaml", Api::description, Needs.A_LOGIN);
        routes.get("/api/status", api::status, WATCH);
        routes.get("/api/resources", api::resources, SEE);
        routes.get("/api/resources.csv", export::csv, SEE);
        routes.get("/api/resources.xlsx", export::xlsx, SEE);
        routes.get("/api/dead-letters", api::deadLetters, SEE);
        routes.get(resource, api::resource, SEE);
        routes.get(resource + "/mag", downloads::mag, Needs.to(Permission.FETCH));
        routes.get(resource + "/bundle", downloads::bundle, SEE);
        routes.post(resource + "/receipt", new DeliveryActions(desk)::receipt, Needs.to(Permission.SEND_RECEIPTS));
    }

    /** The same for a form and for a script. */
    private static void actions(RoutesConfig routes, Desk desk, String base) {
        Actions actions = new Actions(desk);
        DeliveryActions deliveries = new DeliveryActions(desk);
        BulkDecisions many = new BulkDecisions(desk);
        routes.post(base + RESOURCE + "/approve", actions::approve, DECIDE);
        routes.post(base + RESOURCE + "/send-back", actions::sendBack, DECIDE);
        routes.post(base + "/review/approve", many::approve, DECIDE);
        routes.post(base + "/review/send-back", many::sendBack, DECIDE);
        routes.post(base + RESOURCE + "/replay", actions::replay, OPERATE);
        routes.post(base + RESOURCE + "/resend", deliveries::resend, OPERATE);
        routes.post(base + RESOURCE + "/withdraw", deliveries::withdraw, OPERATE);
        routes.post(base + "/zones/{zone}/pause", actions::pause, OPERATE);
        routes.post(base + "/zones/{zone}/resume", actions::resume, OPERATE);
        routes.post(base + "/dead-letters/replay", actions::replayDead, OPERATE);
    }
}
