package org.foragewatch.science.analysis;

/** An analysis cannot finish on these inputs. The message gives the cause and what to try. */
public final class AnalysisFailedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public AnalysisFailedException(String cause) {
        super(cause);
    }
}
