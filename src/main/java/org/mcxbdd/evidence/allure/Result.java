package org.mcxbdd.evidence.allure;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result file in Allure's format. Without a status it counts as unknown. */
@JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
@JsonInclude(JsonInclude.Include.NON_NULL)
record Result(
        String uuid,
        String historyId,
        String fullName,
        String name,
        @Nullable String status,
        @Nullable Details statusDetails,
        String descriptionHtml,
        long start,
        long stop,
        List<Pair> labels,
        List<Step> steps,
        List<Attachment> attachments) {

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Step(
            String name,
            String status,
            @Nullable Details statusDetails,
            long start,
            long stop,
            List<Pair> parameters,
            List<Step> steps,
            List<Attachment> attachments) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Details(String message, @Nullable String trace) {}

    /** A label or a parameter. */
    record Pair(String name, String value) {}

    record Attachment(String name, String source, String type) {}
}
