package org.mcxbdd.run.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleStepType;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTag;
import io.cucumber.messages.types.Tag;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;
import org.mcxbdd.journal.ScenarioInfo;

/** Reads a feature file, however an editor or a word processor saved it. */
final class FeatureReader {
    private static final Pattern SPACES_OUTSIDE_QUOTES = Pattern.compile("(\"[^\"]*\")|\\s+");

    private final String name;
    private final Feature feature;
    private final Outline outline;

    private FeatureReader(String name, Feature feature) {
        this.name = name;
        this.feature = feature;
        this.outline = new Outline(name, feature);
    }

    static FeatureFile read(String name, @Nullable Path path, Bytes bytes) {
        AtomicLong ids = new AtomicLong();
        List<Envelope> parsed = GherkinParser.builder()
                .includeSource(false)
                .idGenerator(() -> Long.toString(ids.incrementAndGet()))
                .build()
                .parse(name, plain(SavedText.decode(bytes.toArray(), name)).getBytes(UTF_8))
                .toList();
        parsed.stream()
                .flatMap(part -> part.getParseError().stream())
                .findFirst()
                .ifPresent(error -> {
                    throw new InputException(
                            name + ":" + error.getMessage().replaceFirst("^\\((\\d+):\\d+\\): ", "$1: not Gherkin: "));
                });
        Feature feature = parsed.stream()
                .flatMap(part -> part.getGherkinDocument().flatMap(GherkinDocument::getFeature).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(name + ": holds no \"Feature:\""));
        FeatureReader reader = new FeatureReader(name, feature);
        List<Scenario> scenarios = parsed.stream()
                .flatMap(part -> part.getPickle().stream())
                .map(reader::scenario)
                .toList();
        return new FeatureFile(name, path, bytes, feature.getName(), reader.featureTags(), scenarios);
    }

    /** Undoes what a word processor does to spaces and quotes. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\u00A0\\u2000-\\u200A\\u202F\\u3000]", " ")
                .replaceAll("[\\u200B\\u2060\\uFEFF\\u00AD]", "")
                .replaceAll("[\\u2018\\u2019\\u201A]", "'")
                .replaceAll("[\\u201C\\u201D\\u201E]", "\"")
                .replaceAll("[\\u2010\\u2011]", "-");
    }

    private List<String> featureTags() {
        return feature.getTags().stream().map(Tag::getName).toList();
    }

    private Scenario scenario(Pickle pickle) {
        List<Step> steps = new ArrayList<>();
        boolean preamble = true;
        for (PickleStep step : pickle.getSteps()) {
            // The first When or Then ends the preamble for good.
            preamble &= step.getType()
                    .filter(type -> type == PickleStepType.ACTION || type == PickleStepType.OUTCOME)
                    .isEmpty();
            steps.add(step(step, preamble));
        }
        Service service = steps.stream()
                .flatMap(step -> Scenario.serviceNameIn(step).flatMap(Service::named).stream())
                .findFirst()
                .orElse(null);
        Set<String> tags = new LinkedHashSet<>();
        for (PickleTag tag : pickle.getTags()) {
            tags.add(Service.named(tag.getName().substring(1))
                    .map(named -> "@" + named.id())
                    .orElse(tag.getName()));
        }
        if (service != null) {
            tags.add("@" + service.id());
        }
        String heading = feature.getName().split(" ", 2)[0];
        String clause = heading.matches("\\d[\\w.]*") && featureTags().contains("@" + heading) ? heading : null;
        String variant = outline.variantOf(pickle);
        String id = slug(String.join(
                " ",
                clause == null ? name.replaceAll("^.*/|\\.feature$", "").toLowerCase(Locale.ROOT) : clause,
                clause == null || outline.hasSeveralScenarios()
                        ? outline.nameOf(pickle).toLowerCase(Locale.ROOT)
                        : "",
                service == null ? "" : service.id(),
                variant.toLowerCase(Locale.ROOT)));
        ScenarioInfo info = new ScenarioInfo(
                id,
                clause,
                service,
                feature.getName(),
                feature.getDescription().strip().replaceAll("\\s*\\n\\s*", " "),
                pickle.getName(),
                name + ":" + outline.lineOf(pickle),
                List.copyOf(tags));
        return new Scenario(info, variant, steps);
    }

    /** Safe as a file name on every system. */
    private static String slug(String text) {
        String slug = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}|<[^>]*>", "")
                .replaceAll("[^A-Za-z0-9.]+", "-");
        slug = slug.substring(0, Math.min(slug.length(), 100)).replaceAll("^[-.]+|[-.]+$", "");
        return slug.isEmpty() ? "scenario" : slug;
    }

    private Step step(PickleStep step, boolean preamble) {
        io.cucumber.messages.types.Step written = outline.stepOf(step);
        List<List<String>> table = step.getArgument().flatMap(PickleStepArgument::getDataTable).stream()
                .flatMap(data -> data.getRows().stream())
                .map(row ->
                        row.getCells().stream().map(PickleTableCell::getValue).toList())
                .toList();
        Step.DocString docString = step.getArgument()
                .flatMap(PickleStepArgument::getDocString)
                .map(doc ->
                        new Step.DocString(doc.getContent(), doc.getMediaType().orElse(null)))
                .orElse(null);
        String text = SPACES_OUTSIDE_QUOTES
                .matcher(step.getText().strip())
                .replaceAll(match -> match.group(1) == null ? " " : Matcher.quoteReplacement(match.group(1)));
        return Step.written(
                written.getKeyword().strip(),
                text,
                table,
                docString,
                name + ":" + written.getLocation().getLine(),
                preamble);
    }
}
