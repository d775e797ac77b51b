package org.mcxbdd.client;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.environment.Service;

/** The feature tag and the ICSI of a service, or of one of MCData's sub-services. */
record Tags(Service service, String suffix) {
    static final Tags SDS = new Tags(Service.MCDATA, ".sds");
    static final Tags FD = new Tags(Service.MCDATA, ".fd");
    static final Tags IPCONN = new Tags(Service.MCDATA, ".ipconn");

    static Tags of(Service service) {
        return new Tags(service, "");
    }

    /** Those of a session, which in MCData is one for SDS. */
    static Tags ofSession(Service service) {
        return service == Service.MCDATA ? SDS : of(service);
    }

    /** The parameters of a Contact that offers all of these (RFC 3840). */
    static String contactParameters(List<Tags> all) {
        Stream<String> media = all.stream().flatMap(tags -> tags.service.mediaTags().stream());
        return Stream.of(all.stream().map(Tags::feature), Stream.of(icsiRef(all)), media.distinct())
                .flatMap(parameters -> parameters)
                .collect(Collectors.joining(";", ";", ""));
    }

    private static String icsiRef(List<Tags> all) {
        return all.stream()
                .map(tags -> tags.icsi().replace(":", "%3A"))
                .collect(Collectors.joining(",", "+g.3gpp.icsi-ref=\"", "\""));
    }

    Headers preferred(Headers headers) {
        return headers.plus("P-Preferred-Service", icsi());
    }

    /** Adds the two Accept-Contact values that demand this service of the recipient (RFC 3841). */
    Headers demanded(Headers headers) {
        return headers.plus("Accept-Contact", "*;" + feature() + ";require;explicit")
                .plus("Accept-Contact", "*;" + icsiRef(List.of(this)) + ";require;explicit");
    }

    private String feature() {
        return service.featureTag() + suffix;
    }

    private String icsi() {
        return service.icsi() + suffix;
    }
}
