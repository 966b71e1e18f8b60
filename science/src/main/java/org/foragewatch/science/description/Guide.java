package org.foragewatch.science.description;

import java.util.List;

/**
 * What a reader needs beside a result.
 *
 * @param method how it is computed, in a paragraph
 * @param reading how to read it, a short paragraph each
 * @param limits what it cannot say, a short paragraph each
 */
public record Guide(String method, List<String> reading, List<String> limits) {}
