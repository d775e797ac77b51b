package org.mcxbdd.run.cucumber;

import io.cucumber.core.gherkin.Argument;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.StepType;
import io.cucumber.plugin.event.Location;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.run.script.Step;

/** A script as Cucumber takes it: the steps that have definitions, in a row. A step's "line" is its index. */
record ScriptPickle(ScenarioInfo info, List<Step> leaves) implements Pickle {
    @Override
    public String getKeyword() {
        return "Scenario";
    }

    @Override
    public String getLanguage() {
        return "en";
    }

    @Override
    public String getName() {
        return info.name();
    }

    @Override
    public Location getLocation() {
        return new Location(1, 1);
    }

    @Override
    public Location getScenarioLocation() {
        return getLocation();
    }

    @Override
    public List<io.cucumber.core.gherkin.Step> getSteps() {
        return IntStream.range(0, leaves.size())
                .<io.cucumber.core.gherkin.Step>mapToObj(index -> new Leaf(index, leaves.get(index)))
                .toList();
    }

    @Override
    public List<String> getTags() {
        return info.tags();
    }

    @Override
    public URI getUri() {
        return URI.create("scenario:" + info.id());
    }

    @Override
    public String getId() {
        return info.id();
    }

    private record Leaf(int index, Step step) implements io.cucumber.core.gherkin.Step {
        @Override
        public StepType getType() {
            return StepType.OTHER;
        }

        @Override
        public String getPreviousGivenWhenThenKeyword() {
            return "When ";
        }

        @Override
        public String getId() {
            return Integer.toString(index);
        }

        @Override
        public @Nullable Argument getArgument() {
            if (step.docString() != null) {
                return new Text(step.docString());
            }
            return step.table().isEmpty() ? null : new Table(step.table());
        }

        @Override
        public String getKeyword() {
            return step.keyword() + " ";
        }

        @Override
        public String getText() {
            return step.text();
        }

        @Override
        public int getLine() {
            return index;
        }

        @Override
        public Location getLocation() {
            return new Location(index, 1);
        }
    }

    private record Table(List<List<String>> cells) implements DataTableArgument {
        @Override
        public int getLine() {
            return 1;
        }
    }

    private record Text(Step.DocString text) implements DocStringArgument {
        @Override
        public String getContent() {
            return text.content();
        }

        @Deprecated
        @Override
        public @Nullable String getContentType() {
            return text.mediaType();
        }

        @Override
        public @Nullable String getMediaType() {
            return text.mediaType();
        }

        @Override
        public int getLine() {
            return 1;
        }
    }
}
