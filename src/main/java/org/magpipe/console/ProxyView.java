package org.magpipe.console;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.Type;

/** How the console looks from behind a reverse proxy: the path that it stands under, and who is really asking. */
record ProxyView(@Nullable URI publicUrl, List<InetAddress> proxies) {
    /** An attribute of a tag that holds one of our own addresses. A template escapes every "<" of a user's text. */
    private static final Pattern OWN_ADDRESS = Pattern.compile(
            "(<[a-z]++(?:\\s++(?!(?:href|src|action|formaction)=)[\\w-]++(?:=\"[^\"]*+\")?)*+\\s++[a-z]++=\")/");

    static ProxyView of(Settings settings) {
        return new ProxyView(
                settings.find(Keys.PUBLIC_URL).orElse(null),
                settings.find(Keys.PROXIES).orElse(List.of()));
    }

    /** Such as "/magpipe"; "" at the root. */
    String prefix() {
        return publicUrl == null ? "" : StringUtils.chop(publicUrl.getRawPath());
    }

    static String withPrefix(String prefix, String html) {
        return prefix.isEmpty() ? html : OWN_ADDRESS.matcher(html).replaceAll("$1" + prefix + "/");
    }

    /** Some proxies take the prefix off and some leave it, and the console's own links have it. */
    Request withoutPrefix(Request request) {
        String path = Objects.toString(request.getHttpURI().getPath(), "");
        if (prefix().isEmpty() || !(path + "/").startsWith(prefix() + "/")) {
            return request;
        }
        HttpURI inner = HttpURI.build(request.getHttpURI())
                .path(StringUtils.defaultIfEmpty(path.substring(prefix().length()), "/"))
                .asImmutable();
        return new Request.Wrapper(request) {
            @Override
            public HttpURI getHttpURI() {
                return inner;
            }
        };
    }

    boolean isOwnOrigin(String origin) {
        return publicUrl != null
                && origin.equalsIgnoreCase(publicUrl.getScheme() + "://" + publicUrl.getRawAuthority());
    }

    /** Anyone can write X-Forwarded-For, so only what the named proxies added to its end is believed. */
    String client(Context context) {
        String client = context.ip();
        List<String> hops = Collections.list(context.req().getHeaders("X-Forwarded-For")).stream()
                .flatMap(header -> Stream.of(header.split(",")))
                .map(String::strip)
                .toList();
        for (int i = hops.size() - 1;
                i >= 0
                        && parsed(client).filter(proxies::contains).isPresent()
                        && parsed(hops.get(i)).isPresent();
                i--) {
            client = hops.get(i);
        }
        return client;
    }

    private static Optional<InetAddress> parsed(String literal) {
        try {
            return Optional.of(Type.address(literal));
        } catch (IllegalArgumentException notAnAddress) {
            return Optional.empty();
        }
    }
}
