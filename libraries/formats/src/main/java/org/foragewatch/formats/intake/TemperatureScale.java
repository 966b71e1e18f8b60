package org.foragewatch.formats.intake;

import java.util.Locale;
import java.util.Optional;
import org.foragewatch.formats.text.Header;

/** The scales that a temperature may be stated in. */
public enum TemperatureScale {
    CELSIUS,
    KELVIN,
    FAHRENHEIT;

    /** The scale of a unit such as {@code degree_C}, {@code °F} or {@code K}. */
    public static Optional<TemperatureScale> named(String unit) {
        return switch (Header.key(unit.replace("℃", "C").replace("º", "")).replaceFirst("^deg(?:rees?)?", "")) {
            case "c", "celsius", "celcius", "centigrade" -> Optional.of(CELSIUS);
            case "k", "kelvin", "kelvins" -> Optional.of(KELVIN);
            case "f", "fahrenheit" -> Optional.of(FAHRENHEIT);
            default -> Optional.empty();
        };
    }

    public double celsius(double degrees) {
        return switch (this) {
            case CELSIUS -> degrees;
            case KELVIN -> degrees - 273.15;
            case FAHRENHEIT -> (degrees - 32) / 1.8;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
