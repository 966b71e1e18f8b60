package org.foragewatch.system.browser;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import java.util.List;
import java.util.Set;

/** What axe finds on a page. */
final class Accessibility {
    private static final Set<String> SERIOUS = Set.of("serious", "critical");

    private Accessibility() {}

    static List<String> seriousViolations(Visitor visitor) {
        var options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        // The dashboard has no frames, so axe can finish on the page itself instead of opening another.
        AxeResults results = new AxeBuilder(visitor.page())
                .options(options)
                .setLegacyMode(true)
                .analyze();
        if (results.isErrored()) {
            throw new IllegalStateException("axe did not run", results.getError());
        }
        return results.getViolations().stream()
                .filter(rule -> SERIOUS.contains(rule.getImpact()))
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .toList();
    }
}
