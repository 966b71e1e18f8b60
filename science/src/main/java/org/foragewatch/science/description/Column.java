package org.foragewatch.science.description;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what a component of a row record means. The API, the dashboard, the export and the manual all take their words
 * from here. A component marked {@code JsonUnwrapped} needs none, since its own components are the columns.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Column {

    /** A heading that also serves as an axis's title, without the unit. */
    String title();

    /** The unit of the stored value, such as {@code years}; empty if it has none. */
    String unit() default "";

    /** One sentence for a scientist, which says when the cell is blank. */
    String about();

    /** How a value is shown to people. Files and the API always hold the plain value. */
    As as() default As.PLAIN;

    /** The ways to show a value. */
    enum As {
        /** A number to three digits, a text as it is, or a code by its words. */
        PLAIN,
        /** A stock's id, or several joined by semicolons, by name. */
        STOCK,
        /** A calendar year. */
        YEAR,
        /** A fraction, as a percentage. */
        PERCENT,
        /** A change of a fraction, in percentage points. */
        POINTS,
        /** A p-value or q-value. */
        PROBABILITY,
        /** An estimate of theta, or an end of its interval. At -5 or 5, the bounds of the search, it is "unbounded". */
        THETA
    }
}
