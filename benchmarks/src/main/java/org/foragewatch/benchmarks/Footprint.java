package org.foragewatch.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/**
 * The memory that one run takes on this thread, in bytes.
 *
 * @param retained what its result still holds after a full collection
 */
record Footprint(double allocated, double retained) {

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    static Footprint of(Supplier<?> work) {
        long before = heapInUse();
        long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
        Object result = work.get();
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
        try {
            return new Footprint((double) allocated, (double) (heapInUse() - before));
        } finally {
            Reference.reachabilityFence(result);
        }
    }

    /** As the collection left it, since the heap's present use counts whole buffers that threads have reserved. */
    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
