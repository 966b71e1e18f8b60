package org.foragewatch.report.findings;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A result's tables and conclusions, packed. */
@Entity
class Content {

    @Id
    String digest;

    byte[] tables;
    byte[] conclusions;
}
