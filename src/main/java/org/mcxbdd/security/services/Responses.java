package org.mcxbdd.security.services;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.util.Map;
import java.util.TreeMap;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.security.Problem;

/** Responses with the fields of TS 36.579-1 Table 5.5.4.6-1. */
final class Responses {
    private Responses() {}

    static HttpMessage of(int status, String type, Bytes content) {
        return HttpMessage.response(status)
                .withHeader("Cache-Control", "no-store")
                .withHeader("Pragma", "no-cache")
                .withBody(Body.of(Part.of(type, content)));
    }

    static HttpMessage json(int status, Map<String, ?> members) {
        String text = JSONObjectUtils.toJSONString(new TreeMap<>(members));
        return of(status, "application/json;charset=UTF-8", Bytes.ofUtf8(text));
    }

    /** Says where the fault is, but repeats neither the client's text nor the value that was due. */
    static HttpMessage error(int status, String error, Problem problem) {
        return json(
                status,
                Map.of("error", error, "error_description", problem.kind().id() + ": " + problem.place()));
    }
}
