package org.mcxbdd.driver;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.driver.DriverBench.AFFILIATED;
import static org.mcxbdd.driver.DriverBench.FLOOR_GRANTED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;

class UpperTesterJsonTest {
    private final List<UserRequest> performed = new ArrayList<>();
    private final Driver client = new Driver() {
        @Override
        public void perform(UserRequest action) throws DriverException {
            if (action.name().equals("hang-up")) {
                throw new DriverException("there is no call");
            }
            performed.add(action);
        }

        @Override
        public Optional<Boolean> ask(UserRequest question) {
            return question.equals(AFFILIATED) ? Optional.of(false) : Optional.empty();
        }
    };

    private Bytes serve(String json) {
        return UpperTesterJson.serve(Bytes.ofUtf8(json), client);
    }

    @Test
    void anActionArrivesAsItWasSent() {
        UserRequest action = DriverBench.sds("{text} $1 \"é\"\n");

        assertEquals(
                "{\"ok\":true}", serve(UpperTesterJson.request(action, false)).utf8());
        assertEquals(List.of(action), performed);
        assertEquals("Send the short data message \"{text} $1 \"é\"\n\".", action.text());
    }

    @Test
    void anAnswerAndTheLackOfOneComeBack() throws DriverException {
        assertEquals(Optional.of(false), UpperTesterJson.answer(serve(UpperTesterJson.request(AFFILIATED, true))));
        assertEquals(Optional.empty(), UpperTesterJson.answer(serve(UpperTesterJson.request(FLOOR_GRANTED, true))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"action": "hang-up", "service": "MCPTT"}                        | there is no call
            {"service": "mcptt"}                                             | must have either
            {"action": "a", "question": "b", "service": "mcptt"}             | must have either
            {"action": "affiliate", "service": "tetra"}                      | mcptt, mcvideo or mcdata
            {"action": "affiliate", "service": "mcptt", "parameters": []}    | an object of strings
            {"action": "a", "service": "mcptt", "parameters": {"group": 1}}  | an object of strings
            action=affiliate                                                 | not one JSON object
            """)
    void aRequestThatFailsGetsAReplyWithTheReason(String request, String reason) {
        String reply = serve(request).utf8();

        assertThat(reply, startsWith("{\"ok\":false,\"error\":"));
        assertThat(reply, containsString(reason));
        assertEquals(List.of(), performed);
    }
}
