package org.mcxbdd.security.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.environment.Documents;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;
import org.mcxbdd.input.Suggestions;

/** The documents to serve, ours or a team's own, with {@code ${name}} where a value of the environment belongs. */
final class Templates {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^{}]*)}");

    private record Template(String source, String text) {}

    private final Environment environment;
    private final Map<String, Template> templates = new HashMap<>();

    /** Reads the team's files, so that a mistake in one shows before any client asks for it. */
    Templates(Environment environment) {
        this.environment = environment;
        for (Documents.Kind kind : Documents.Kind.values()) {
            for (Service service : Service.values()) {
                Optional<Path> own = environment.server().documents().find(kind, service);
                String name = name(kind, service);
                templates.put(
                        name,
                        own.map(file -> new Template(file.toString(), SavedText.read(file)))
                                .orElseGet(() -> new Template(name, shipped(name))));
                own.ifPresent(file -> fill(kind, service, "https://server"));
            }
        }
    }

    Xml fill(Documents.Kind kind, Service service, String origin) {
        Template template = Objects.requireNonNull(templates.get(name(kind, service)));
        Map<String, String> values = new HashMap<>(environment.ixit().values());
        values.put("origin", origin);
        values.put("security.xml", Boolean.toString(environment.security().xml()));
        values.put("security.media", Boolean.toString(environment.security().media()));
        String text = PLACEHOLDER.matcher(template.text()).replaceAll(placeholder -> {
            String value = values.get(placeholder.group(1));
            if (value == null) {
                String name = placeholder.group(1);
                String why = Ixit.isName(name)
                        ? " is not set in the IXIT."
                        : " names nothing." + Suggestions.didYouMean(name, values.keySet());
                throw new InputException(template.source() + ": " + placeholder.group() + why);
            }
            return Matcher.quoteReplacement(StringEscapeUtils.escapeXml10(value));
        });
        // The charset outranks whatever the file's declaration says of the bytes that it was saved in.
        XmlDocument document = XmlDocument.parse(Part.of("application/xml;charset=UTF-8", Bytes.ofUtf8(text)));
        return document.root()
                .orElseThrow(() -> new InputException(
                        template.source() + ": " + document.faults().get(0).detail()));
    }

    private static String name(Documents.Kind kind, Service service) {
        return (kind == Documents.Kind.INITIAL_CONFIGURATION ? "" : service.id() + "-") + Coding.kebab(kind) + ".xml";
    }

    private static String shipped(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
