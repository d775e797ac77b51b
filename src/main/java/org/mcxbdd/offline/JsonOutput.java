package org.mcxbdd.offline;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.capture.Flow;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.evidence.Finding;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Verdict;

/** Results as one JSON document, a message a line. It is ASCII, so the terminal's encoding cannot spoil it. */
final class JsonOutput implements Output {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record MessageJson(
            String file,
            @Nullable Long frame,
            @Nullable Long line,
            @Nullable String source,
            @Nullable String destination,
            String summary,
            Result.Outcome verdict,
            @Nullable String table,
            @Nullable String reason,
            List<Finding> findings,
            List<NotChecked> notChecked) {}

    record NotChecked(String rule, String reason) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record FileJson(
            String file,
            Verdict verdict,
            long passed,
            long failed,
            long notJudged,
            @Nullable String problem,
            List<String> remarks) {}

    private final JsonMapper mapper = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    private final PrintWriter out;
    private final List<FileJson> files = new ArrayList<>();
    private String separator = "\n";

    JsonOutput(PrintWriter out) {
        this.out = out;
        out.write("{\"format\": 1, \"messages\": [");
    }

    @Override
    public void message(Result result) {
        Result.Place place = result.place();
        Flow flow = place.flow();
        item(new MessageJson(
                place.file(),
                place.frame(),
                place.line(),
                flow == null ? null : Hosts.text(flow.source()),
                flow == null ? null : Hosts.text(flow.destination()),
                result.summary(),
                result.outcome(),
                result.table(),
                result.reason(),
                result.checks().stream().filter(Check::finding).map(Finding::of).toList(),
                result.notChecked().stream()
                        .map(check -> new NotChecked(check.rule(), check.actual()))
                        .toList()));
    }

    @Override
    public void file(FileResult result) {
        files.add(new FileJson(
                result.file(),
                result.verdict(),
                result.passed(),
                result.failed(),
                result.notJudged(),
                result.problem(),
                result.remarks()));
    }

    @Override
    public void end(Verdict verdict) {
        out.write("\n], \"files\": [");
        separator = "\n";
        files.forEach(this::item);
        out.write("\n], \"verdict\": \"" + verdict + "\"}\n");
        out.flush();
    }

    private void item(Object value) {
        try {
            out.write(separator + mapper.writeValueAsString(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        separator = ",\n";
    }
}
