package org.magpipe.pipeline;

import org.apache.camel.component.http.HttpClientConfigurer;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.magpipe.internal.Internal;

/** Makes each call exactly one request: a retry or a redirect of the client's own would break the look-up's pace. */
@Internal
public final class SingleRequestClient implements HttpClientConfigurer {
    @Override
    public void configureHttpClient(HttpClientBuilder client) {
        client.disableAutomaticRetries().disableRedirectHandling().disableCookieManagement();
    }
}
