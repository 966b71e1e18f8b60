package org.foragewatch.web.hooks;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The hosts that webhooks may call. An entry is a host, which allows its default ports, or {@code host:port}. Hosts are
 * compared as written, so no other spelling of an address gets through.
 */
public record AllowList(List<String> entries) {

    private static final int LONGEST_URL = 2000;

    /** Why this URL may not be called, if it may not. It quotes only the host, since a URL can hold a secret. */
    public Optional<String> rejectionReason(String url) {
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            return Optional.of("is not a URL");
        }
        String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        if (!List.of("http", "https").contains(scheme) || uri.getHost() == null || url.length() > LONGEST_URL) {
            return Optional.of("must be an http or https URL of at most " + LONGEST_URL + " characters");
        }
        if (uri.getRawUserInfo() != null) {
            return Optional.of("must not hold a user or a password");
        }
        int usualPort = scheme.equals("https") ? 443 : 80;
        int port = uri.getPort() < 0 ? usualPort : uri.getPort();
        String target = uri.getHost() + ":" + port;
        boolean listed = entries.stream()
                .map(String::strip)
                .anyMatch(entry -> entry.equalsIgnoreCase(target)
                        || entry.equalsIgnoreCase(uri.getHost() + ":*")
                        || (port == usualPort && entry.equalsIgnoreCase(uri.getHost())));
        return listed
                ? Optional.empty()
                : Optional.of("names " + target + ", which is not in the operator's FORAGEWATCH_WEBHOOK_HOSTS");
    }
}
