package org.mcxbdd.environment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.sip.Uri;

/** Finds the values of an environment that no report may show, in each spelling that they could take. */
final class Secrets {
    static final String MASK = "********";

    /** Marks a variable, a header, a query parameter or a custom driver's setting as secret. */
    private static final Pattern TELLING_NAME = Pattern.compile(
            "(?i)pass(?:word|wd|phrase|code|(?![a-z]))|pwd(?<!^pwd)|secret|token|key(?![a-z])|credential|auth(?!or(?!i))|cookie|signature");

    private final Set<String> found = new HashSet<>();

    private Secrets() {}

    static Set<String> of(Settings settings, List<Variables.Use> variables) {
        Secrets secrets = new Secrets();
        // The default subscriber key is a plain run of bytes, which a mask would also hide in innocent messages.
        Keys.ALL.stream()
                .filter(key -> key.isSecret() && (settings.isGiven(key) || !key.equals(Keys.K)))
                .forEach(key -> settings.find(key).ifPresent(value -> secrets.add(key, value, settings)));
        settings.find(Keys.HEADERS).orElse(Map.of()).forEach(secrets::addHeader);
        settings.find(Keys.SETTINGS).orElse(Map.of()).forEach(secrets::addNamed);
        for (Variables.Use use : variables) {
            if (isSecretPlace(use.place())) {
                secrets.found.add(use.value().strip());
            } else if (use.place().key().startsWith("client.driver.")) {
                secrets.addNamed(use.name(), use.value().strip());
            }
        }
        secrets.found.removeIf(String::isBlank);
        return Set.copyOf(secrets.found);
    }

    /** The text with each secret masked, the longest first. */
    static String mask(String text, Set<String> secrets) {
        String masked = text;
        for (String secret : secrets.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            masked = masked.replace(secret, MASK);
        }
        return masked;
    }

    /** A variable in the driver's URL is more often its host or port than a password. */
    private static boolean isSecretPlace(Place place) {
        return place.key().startsWith(Keys.HEADERS.path() + ".")
                || Keys.ALL.stream()
                        .anyMatch(key -> key.isSecret()
                                && !key.equals(Keys.URL)
                                && key.path().equals(place.key()));
    }

    private void add(Key<?> key, Object value, Settings settings) {
        if (value instanceof URI url) {
            addCredentials(url);
            return;
        }
        settings.written(key).ifPresent(written -> found.add(written.asText().strip()));
        found.add(value.toString());
        if (!key.type().equals(Types.PASSWORD)) {
            found.add(value.toString().toUpperCase(Locale.ROOT));
        }
    }

    private void addCredentials(URI url) {
        if (url.getRawUserInfo() != null) {
            // A user name that stands alone is a token.
            addEscaped(url.getRawUserInfo().substring(url.getRawUserInfo().indexOf(':') + 1));
            found.add(Base64.getEncoder().encodeToString(url.getUserInfo().getBytes(UTF_8)));
        }
        for (String pair :
                url.getRawQuery() == null ? new String[0] : url.getRawQuery().split("&", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length == 2 && TELLING_NAME.matcher(sides[0]).find()) {
                addEscaped(sides[1]);
            }
        }
    }

    private void addEscaped(String text) {
        Bytes plain = Uri.unescape(text);
        found.add(text);
        found.add(plain.utf8());
    }

    /** The credentials also count without the scheme in front of them. */
    private void addHeader(String name, String value) {
        addNamed(name, value);
        addNamed(name, value.substring(value.indexOf(' ') + 1));
    }

    private void addNamed(String name, String value) {
        if (TELLING_NAME.matcher(name).find()) {
            found.add(value);
        }
    }
}
