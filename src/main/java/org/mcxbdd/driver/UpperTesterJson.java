package org.mcxbdd.driver;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;

/** Both ends of the upper tester's JSON protocol, which docs/upper-tester.md describes. */
public final class UpperTesterJson {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private UpperTesterJson() {}

    /** The serving end: hands the body of a request to the driver, and returns the reply. A failure is a reply too. */
    public static Bytes serve(Bytes body, Driver driver) {
        ObjectNode reply = JSON.createObjectNode().put("ok", true);
        try {
            JsonNode request = object(body, "the request");
            if (request.has("action") == request.has("question")) {
                throw new DriverException("the request must have either \"action\" or \"question\"");
            }
            if (request.has("action")) {
                driver.perform(userRequest(request, "action"));
            } else {
                reply.put("answer", driver.ask(userRequest(request, "question")).orElse(null));
            }
        } catch (DriverException e) {
            reply.put("ok", false).put("error", e.getMessage());
        }
        return Bytes.ofUtf8(reply.toString());
    }

    static String request(UserRequest request, boolean isQuestion) {
        ObjectNode json = JSON.createObjectNode()
                .put(isQuestion ? "question" : "action", request.name())
                .put("service", request.service());
        request.parameters().forEach(json.putObject("parameters")::put);
        return json.put("text", request.text()).toString();
    }

    /** Reads the reply to an action. */
    static void confirm(Bytes body) throws DriverException {
        success(body);
    }

    /** Reads the reply to a question. Only an explicit null means "no way of knowing": a forgotten answer is a fault. */
    static Optional<Boolean> answer(Bytes body) throws DriverException {
        JsonNode answer = success(body).path("answer");
        if (!answer.isBoolean() && !answer.isNull()) {
            throw new DriverException(
                    "the reply needs \"answer\": true, false or null, but is " + Excerpt.of(body.utf8()));
        }
        return answer.isNull() ? Optional.empty() : Optional.of(answer.booleanValue());
    }

    private static JsonNode success(Bytes body) throws DriverException {
        JsonNode reply = object(body, "the reply");
        if (!reply.path("ok").isBoolean()) {
            throw new DriverException("the reply needs \"ok\": true or false, but is " + Excerpt.of(body.utf8()));
        }
        if (!reply.path("ok").booleanValue()) {
            JsonNode error = reply.path("error");
            throw new DriverException(
                    "the client refused: " + Excerpt.of(error.isTextual() ? error.asText() : body.utf8()));
        }
        return reply;
    }

    private static JsonNode object(Bytes body, String what) throws DriverException {
        String problem = what + " is not one JSON object, but " + Excerpt.of(body.utf8());
        try {
            JsonNode json = JSON.readTree(body.toArray());
            if (!json.isObject()) {
                throw new DriverException(problem);
            }
            return json;
        } catch (IOException e) {
            throw new DriverException(problem, e);
        }
    }

    private static UserRequest userRequest(JsonNode request, String kind) throws DriverException {
        Service service = Service.named(request.path("service").asText())
                .orElseThrow(() -> new DriverException("the request needs \"service\": mcptt, mcvideo or mcdata"));
        JsonNode given = request.path("parameters");
        if (!(given.isObject() || given.isMissingNode()) || !given.valueStream().allMatch(JsonNode::isTextual)) {
            throw new DriverException("the request's \"parameters\" must be an object of strings");
        }
        Map<String, String> parameters = new HashMap<>();
        given.properties()
                .forEach(
                        field -> parameters.put(field.getKey(), field.getValue().asText()));
        return new UserRequest(
                request.path(kind).asText(),
                service.id(),
                parameters,
                request.path("text").asText());
    }
}
