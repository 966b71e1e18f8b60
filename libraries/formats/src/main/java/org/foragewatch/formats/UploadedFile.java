package org.foragewatch.formats;

import java.nio.file.Path;

/** One file of an upload: the name that its sender knows it by, and where its bytes are. The name is never used as a path. */
public record UploadedFile(String name, Path path) {}
