package org.foragewatch.formats;

/** An option of an upload, and a sentence that explains it to a user. */
public record UploadOption(String name, String about) {}
