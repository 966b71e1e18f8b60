package org.foragewatch.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives each test a {@link Visitor} in one shared browser, and fails the test if the visitor has complaints. */
final class InBrowser implements BeforeEachCallback, ParameterResolver, AfterEachCallback {
    private static final Namespace SHARED = Namespace.create(InBrowser.class);

    @Override
    public void beforeEach(ExtensionContext test) {
        Path executable = Chromium.locate();
        Chromium chromium =
                test.getRoot().getStore(SHARED).getOrComputeIfAbsent(executable, Chromium::launch, Chromium.class);
        test.getStore(SHARED).put(Visitor.class, new Visitor(chromium.browser()));
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
        return parameter.getParameter().getType() == Visitor.class;
    }

    @Override
    public Visitor resolveParameter(ParameterContext parameter, ExtensionContext test) {
        return test.getStore(SHARED).get(Visitor.class, Visitor.class);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        Visitor visitor = test.getStore(SHARED).get(Visitor.class, Visitor.class);
        if (visitor != null) {
            assertThat(visitor.complaints()).as("the browser's console").isEmpty();
        }
    }
}
