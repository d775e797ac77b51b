package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.STORAGE_FULL;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;

/** The media storage function, which holds the files of file distribution in memory. */
final class MediaStorage {
    private static final String FILE_TYPE = "application/octet-stream";
    private static final int MOST_FILES = 16;
    private static final int MOST_BYTES = 8 * 1024 * 1024;

    private final String url;
    private final Map<String, Bytes> byPath = new HashMap<>();

    MediaStorage(Ixit ixit) {
        this.url = StringUtils.stripEnd(ixit.get(Identity.MEDIA_STORAGE, Service.MCDATA), "/");
    }

    Optional<Endpoint> endpointAt(String path) {
        String own = HttpMessage.pathOf(url);
        if (path.equals(own) || path.equals(own + "/")) {
            return Optional.of(Endpoint.FILE_UPLOAD);
        }
        return path.startsWith(own + "/") ? Optional.of(Endpoint.FILE_DOWNLOAD) : Optional.empty();
    }

    /** The file is the whole body, or its octet-stream part beside the MCData-Info. */
    HttpMessage upload(HttpMessage request) throws Refusal {
        Optional<Bytes> found = request.body().multipart()
                ? request.body().part(FILE_TYPE).map(Part::content)
                : Optional.of(request.content()).filter(content -> !content.isEmpty());
        Bytes file = found.orElseThrow(() -> Refusal.badRequest(MALFORMED.at("body", FILE_TYPE, ABSENT)));
        int held = byPath.values().stream().mapToInt(Bytes::length).sum();
        if (byPath.size() == MOST_FILES || held + file.length() > MOST_BYTES) {
            String limit = "at most " + MOST_FILES + " files and " + MOST_BYTES + " bytes in all";
            throw new Refusal(507, "insufficient_storage", STORAGE_FULL.at("body", limit, "more"));
        }
        String location = url + "/" + UUID.randomUUID();
        byPath.put(HttpMessage.pathOf(location), file);
        return HttpMessage.response(201).withHeader("Location", location);
    }

    HttpMessage download(HttpMessage request) throws Refusal {
        Bytes file = byPath.get(request.path());
        if (file == null) {
            throw Refusal.notFound("that of an uploaded file", request);
        }
        return Responses.of(200, FILE_TYPE, file);
    }
}
