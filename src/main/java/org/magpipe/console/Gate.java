package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.time.InstantSource;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.magpipe.access.Role;
import org.magpipe.access.User;
import org.magpipe.finding.Language;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.text.Digests;

/** Lets a request in, or not: the login, the defence against other sites, and the headers that every answer carries. */
final class Gate {
    private static final Set<String> OPEN = Set.of("/health", "/health/live", "/health/ready", "/login", "/oai");
    private static final Pattern LOCAL_ADDRESS = Pattern.compile("/(?![/\\\\])[!-~]*");
    private static final int LARGEST_LOGIN = 16_384;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; media-src 'self';"
                            + " connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
            "X-Content-Type-Options", "nosniff",
            "X-Frame-Options", "DENY",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final Settings settings;
    private final ProxyView proxy;
    private final Directory directory;
    private final Notices notices = new Notices();
    private final Password password;
    private final Sessions sessions;
    /** For the forms of a browser that was given Basic credentials, and so has no session. */
    private final String basicToken = Sessions.randomToken();

    Gate(Desk desk, InstantSource clock) {
        this.settings = desk.running().settings();
        this.proxy = ProxyView.of(settings);
        this.directory = new Directory(desk);
        this.password = new Password(directory.builtIn(), directory::find, clock);
        this.sessions = new Sessions(clock);
    }

    static boolean forScripts(Context context) {
        return context.path().matches("/(api|metrics|packages)(/.*)?");
    }

    long failedLogins() {
        return password.failures();
    }

    void admit(Context context) {
        HEADERS.forEach(context::header);
        notices.attach(context);
        Page.begin(context, settings.language(), proxy.prefix());
        boolean acts = context.method() != HandlerType.GET && context.method() != HandlerType.HEAD;
        if (acts && !context.path().equals("/oai") && fromAnotherSite(context)) {
            throw new Refusal(403, "cross-site");
        }
        if (OPEN.contains(context.path().replaceFirst("/$", ""))
                || context.path().matches("/(assets|public)/.*")) {
            return;
        }
        // A session ends when its user is removed, or gets another password, role or zone.
        Optional<Sessions.Session> session = sessions.find(context.cookie(cookieName(context)))
                .filter(open -> directory.find(open.user().name()).equals(Optional.of(open.user())));
        User user = session.map(Sessions.Session::user).or(() -> basic(context)).orElse(null);
        if (user == null) {
            turnAway(context, acts);
            return;
        }
        String token = session.map(Sessions.Session::formToken).orElseGet(() -> Digests.md5(basicToken + user.name()));
        Page.begin(context, languageOf(user), proxy.prefix())
                .admitted(user, token, session.isPresent())
                .keep(context);
        Asked.checkReadable(context);
        boolean script = forScripts(context) && session.isEmpty();
        if (acts
                && !script
                && !Password.same(token, Asked.text(context, "token").orElse(""))) {
            throw new Refusal(403, "stale-form");
        }
    }

    /** Once the route is known. Another zone's resource is answered as one that does not exist, whatever the role. */
    void authorise(Context context) {
        if (context.routeRoles().contains(Needs.NOTHING)) {
            return;
        }
        User user = Page.of(context).account();
        String zone = context.pathParamMap().get("zone");
        if (user != null && zone != null && !user.sees(zone)) {
            throw Refusal.notFound();
        }
        if (user == null
                || context.routeRoles().stream()
                        .noneMatch(needs -> needs instanceof Needs.Login
                                || needs instanceof Needs.Allowed allowed && user.may(allowed.permission()))) {
            throw new Refusal(403, "not-allowed");
        }
    }

    /** A depositor's is that of their zone's reports, or Italian where no setting says. */
    private Language languageOf(User user) {
        return user.role() == Role.DEPOSITOR && !user.seesAll()
                ? settings.forZone(user.zones().get(0)).find(Keys.LANGUAGE).orElse(Language.IT)
                : settings.language();
    }

    /** A browser says where a request comes from, and a page cannot change that. A script says nothing. */
    private boolean fromAnotherSite(Context context) {
        String site = context.header("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = context.header("Origin");
        return origin != null
                && !proxy.isOwnOrigin(origin)
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(context.host());
    }

    private Optional<User> basic(Context context) {
        String header = context.header("Authorization");
        if (header == null || !header.regionMatches(true, 0, "Basic ", 0, 6)) {
            return Optional.empty();
        }
        String pair;
        try {
            pair = new String(Base64.getDecoder().decode(header.substring(6).strip()), UTF_8);
        } catch (IllegalArgumentException e) {
            throw challenge(context);
        }
        int colon = pair.indexOf(':');
        return Optional.of((colon < 0
                        ? Optional.<User>empty()
                        : check(context, pair.substring(0, colon), pair.substring(colon + 1)))
                .orElseThrow(() -> challenge(context)));
    }

    private Optional<User> check(Context context, String user, String attempt) {
        Password.Verdict verdict = password.check(proxy.client(context), user, attempt);
        if (!verdict.pause().isZero()) {
            long seconds = verdict.pause().toSeconds() + 1;
            context.header("Retry-After", Long.toString(seconds));
            throw new Refusal(429, "throttled", seconds);
        }
        return Optional.ofNullable(verdict.user());
    }

    private static void turnAway(Context context, boolean acts) {
        boolean browser = "navigate".equals(context.header("Sec-Fetch-Mode"))
                || Objects.toString(context.header("Accept"), "").startsWith("text/html,application/xhtml");
        if (forScripts(context) && !browser) {
            throw challenge(context);
        }
        String wanted = context.path() + (context.queryString() == null ? "" : "?" + context.queryString());
        Page.redirect(context, acts || wanted.equals("/") ? "/login" : Links.with("/login", Map.of("next", wanted)));
        context.skipRemainingHandlers();
    }

    private static Refusal challenge(Context context) {
        context.header("WWW-Authenticate", "Basic realm=\"magpipe\", charset=\"UTF-8\"");
        return new Refusal(401, "login");
    }

    void loginPage(Context context) {
        Page.of(context).show(context, "login", Map.of("next", next(context), "wrong", false));
    }

    void logIn(Context context) {
        long length = context.req().getContentLengthLong();
        if (!Asked.hasForm(context) || length < 0 || length > LARGEST_LOGIN) {
            throw new Refusal(400, "login");
        }
        Optional<User> user = check(
                context,
                Objects.toString(context.formParam("user"), ""),
                Objects.toString(context.formParam("password"), ""));
        if (user.isPresent()) {
            sessions.close(context.cookie(cookieName(context)));
            setCookie(context, sessions.open(user.get()));
            Page.redirect(context, next(context));
        } else {
            Page.of(context).show(context.status(403), "login", Map.of("next", next(context), "wrong", true));
        }
    }

    void logOut(Context context) {
        sessions.close(context.cookie(cookieName(context)));
        setCookie(context, "; Max-Age=0");
        Page.redirect(context, "/login");
    }

    private static String next(Context context) {
        return Asked.text(context, "next")
                .filter(LOCAL_ADDRESS.asMatchPredicate())
                .orElse("/");
    }

    private void setCookie(Context context, String value) {
        boolean secure = context.req().isSecure() || "https".equals(context.header("X-Forwarded-Proto"));
        context.res()
                .addHeader(
                        "Set-Cookie",
                        cookieName(context) + "=" + value + "; Path=" + proxy.prefix() + "/; HttpOnly; SameSite=Lax"
                                + (secure ? "; Secure" : ""));
    }

    /** Cookies ignore ports, and two consoles on one machine must not log each other out. */
    private static String cookieName(Context context) {
        return "magpipe-session-" + context.req().getLocalPort();
    }
}
