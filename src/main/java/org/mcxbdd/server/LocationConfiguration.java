package org.mcxbdd.server;

import java.util.stream.Stream;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.elements.Document;
import org.mcxbdd.environment.Service;

/** Table 5.5.3.4.2-1: asks for every kind of location and sets no trigger, so that no report falls due. */
final class LocationConfiguration {
    private final String namespace;

    private LocationConfiguration(Service service) {
        this.namespace = "urn:3gpp:ns:" + service.id() + "LocationInfo:1.0";
    }

    static Part of(Service service) {
        return Part.of(
                Document.LOCATION.type(service),
                new LocationConfiguration(service).document().encode());
    }

    private Xml document() {
        return element("location-info")
                .plus(element("Configuration")
                        .withAttribute("ConfigScope", "Full")
                        .plus(
                                requested("NonEmergencyLocationInformation", 10),
                                requested("EmergencyLocationInformation", 5),
                                triggers("TriggeringCriteria"),
                                element("anyExt").plus(triggers("EmergencyTriggeringCriteria"))));
    }

    private Xml requested(String name, int seconds) {
        return element(name)
                .plus(Stream.of("ServingEcgi", "NeighbouringEcgi", "MbmsSaId", "MbsfnArea", "GeographicalCoordinate")
                        .map(this::element)
                        .toArray(Xml[]::new))
                .plus(element("minimumIntervalLength").withText(Integer.toString(seconds)));
    }

    private Xml triggers(String name) {
        return element(name).plus(element("GeographicalAreaChange"));
    }

    private Xml element(String name) {
        return Xml.of(namespace, name);
    }
}
