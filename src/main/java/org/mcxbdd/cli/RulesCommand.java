package org.mcxbdd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.environment.Waiver;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;
import org.mcxbdd.rules.Rule;
import org.mcxbdd.rules.RuleList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code rules} command. */
@Command(name = "rules", description = "Lists the default rules, each with its id, severity, condition and source.")
@SuppressWarnings("NullAway.Init")
final class RulesCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description = "Only the rules that a waiver with this id would cover; * matches any text.")
    private Optional<String> pattern = Optional.empty();

    @Option(names = "--markdown", description = "Prints the list as the page docs/rules.md.")
    private boolean markdown;

    @Override
    public void run() {
        List<Rule> rules = pattern.map(RulesCommand::coveredBy).orElseGet(Rule::all);
        PrintWriter out = command.commandLine().getOut();
        (markdown ? RuleList.markdown(rules) : RuleList.text(rules)).forEach(out::println);
    }

    private static List<Rule> coveredBy(String pattern) {
        Waiver waiver = new Waiver(pattern, "");
        List<Rule> rules =
                Rule.all().stream().filter(rule -> waiver.covers(rule.id())).toList();
        if (rules.isEmpty()) {
            throw new InputException(
                    "No default rule has the id \"" + pattern + "\"." + Suggestions.didYouMean(pattern, Rule.ids()));
        }
        return rules;
    }
}
