package org.foragewatch.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH runs in a JVM of its own: one batch of a kernel. */
@State(Scope.Thread)
public class KernelBatch {

    @Param
    Kernel kernel = Kernel.FIXED_EFFECTS;

    /** Empty for the demo. */
    @Param("")
    String folder = "";

    private Supplier<?> work = Object::new;

    @Setup
    public void load() throws IOException {
        work = kernel.on(folder.isEmpty() ? Workload.demo() : Workload.read(Path.of(folder)))
                .work();
    }

    @Benchmark
    public Object run() {
        return work.get();
    }
}
