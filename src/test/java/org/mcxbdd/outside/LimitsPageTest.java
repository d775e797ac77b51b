package org.mcxbdd.outside;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Limits;

/** docs/limits.md gives the values that the code has. */
class LimitsPageTest {
    private static final Map<String, String> CONSTANTS = Map.ofEntries(
            entry("Size of a SIP or MSRP message", "codec.Limits#MESSAGE_BYTES"),
            entry("Size of an HTTP request", "codec.http.HttpFramer#MESSAGE_BYTES"),
            entry("Header fields", "codec.Limits#HEADERS"),
            entry("MIME parts", "codec.Limits#MIME_PARTS"),
            entry("MIME nesting", "codec.Limits#MIME_NESTING"),
            entry("XML depth", "codec.Limits#XML_DEPTH"),
            entry("SDP lines", "codec.Limits#SDP_LINES"),
            entry("Unfinished MSRP messages", "codec.msrp.MsrpChunks#OPEN_MESSAGES"),
            entry("Messages from the UE", "server.Wire#MAX_MESSAGES"),
            entry("Bytes from the UE", "server.Wire#MAX_BYTES"),
            entry("Bytes that no step has taken", "server.Inbox#MAX_HELD_BYTES"),
            entry("Open connections", "transport.Network#MAX_CONNECTIONS"),
            entry("Requests that are remembered", "server.Transactions#REMEMBERED"),
            entry("Subscriptions", "server.Subscriptions#MOST"),
            entry("Media packets that are recorded", "server.MediaPorts#MEDIA_PACKETS_KEPT"),
            entry("Files in media storage", "security.services.MediaStorage#MOST_FILES"),
            entry("Bytes in media storage", "security.services.MediaStorage#MOST_BYTES"),
            entry("Payloads of a MIKEY message", "codec.mikey.MikeyReader#MOST_PAYLOADS"),
            entry("Messages attached to a step", "evidence.allure.Attachments#MOST_MESSAGES"),
            entry("Background messages attached to a step", "evidence.allure.Attachments#MOST_ASIDES"),
            entry("Characters of one section of a message", "evidence.allure.Attachments#LONGEST_SECTION"),
            entry("Rows of a sequence diagram", "evidence.allure.DiagramRows#MOST_ROWS"),
            entry("Size of an environment file", "environment.Environments#MAX_BYTES"),
            entry("Values in an environment file", "environment.YamlReader#MAX_VALUES"),
            entry("Nesting in an environment file", "environment.YamlReader#MAX_DEPTH"),
            entry("Steps of a scenario", "run.script.Expansion#MAX_STEPS"),
            entry("Work of one `matches`", "elements.BoundedMatch#MAX_STEPS"),
            entry("Reply to the `http` driver", "driver.HttpDriver#MAX_REPLY"),
            entry("Characters in a line from the `process` driver", "driver.Output#MAX_LINE"));

    @Test
    void eachRowHasTheValueOfItsConstant() throws Exception {
        Map<String, Long> inCode = new TreeMap<>();
        for (Map.Entry<String, String> row : CONSTANTS.entrySet()) {
            String[] place = row.getValue().split("#");
            Field constant = Class.forName("org.mcxbdd." + place[0]).getDeclaredField(place[1]);
            constant.setAccessible(true);
            inCode.put(row.getKey(), constant.getLong(null));
        }

        Map<String, Long> onPage = new TreeMap<>();
        Pattern.compile("(?m)^\\| ([^|]+) \\| ([\\d,]+)( KiB| MiB|) \\|")
                .matcher(Files.readString(Path.of("docs/limits.md")))
                .results()
                .forEach(row -> onPage.put(
                        row.group(1),
                        Long.parseLong(row.group(2).replace(",", ""))
                                << 10 * List.of("", " KiB", " MiB").indexOf(row.group(3))));

        assertEquals(inCode, onPage);
    }

    @Test
    void everyLimitOfTheDecodersHasARow() {
        assertEquals(
                List.of(),
                Stream.of(Limits.class.getFields())
                        .map(Field::getName)
                        .filter(name -> !CONSTANTS.containsValue("codec.Limits#" + name))
                        .toList());
    }
}
