package org.mcxbdd.evidence.allure;

import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.TestResult;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What Allure's readers find in allure-results. Allure's own collector opens every attachment to guess its type, hashes
 * whole results again and again, and gives random ids; with this one a scenario keeps its address from run to run.
 */
final class Launch implements ResultsVisitor, LaunchResults {
    private final Set<TestResult> results =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    private final Map<String, Object> extras = new ConcurrentHashMap<>();

    @Override
    public Attachment visitAttachmentFile(Path file) {
        String name = file.getFileName().toString();
        return new Attachment()
                .setUid(name.substring(0, name.lastIndexOf('-')))
                .setSource(name)
                .setSize(file.toFile().length());
    }

    @Override
    public void visitTestResult(TestResult result) {
        results.add(result.setUid(result.getHistoryId()));
    }

    @Override
    public void visitExtra(String name, Object value) {
        extras.put(name, value);
    }

    @Override
    public void error(String message, Exception cause) {
        // Only an earlier pack's history can be unreadable, and then the trends start anew.
    }

    @Override
    public void error(String message) {
        throw new IllegalStateException(message);
    }

    @Override
    public Set<TestResult> getResults() {
        return results;
    }

    @Override
    public Set<TestResult> getAllResults() {
        return results;
    }

    @Override
    public Map<Path, Attachment> getAttachments() {
        return Map.of();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> Optional<T> getExtra(String name) {
        return Optional.ofNullable((T) extras.get(name));
    }

    @Override
    public <T> T getExtra(String name, Supplier<T> fallback) {
        return this.<T>getExtra(name).orElseGet(fallback);
    }
}
