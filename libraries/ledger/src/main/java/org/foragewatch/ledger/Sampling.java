package org.foragewatch.ledger;

import java.util.Optional;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Stock;

/**
 * That a stock's temperatures were read from a grid.
 *
 * @param place a digest of the boundary or position that chose the cells
 */
public record Sampling(String stock, String place) {

    public static Sampling of(Stock stock, Optional<Boundary> boundary) {
        String place =
                boundary.map(Boundary::wkt).orElseGet(() -> stock.column("latitude") + " " + stock.column("longitude"));
        return new Sampling(stock.id(), Fingerprint.of(place).hex());
    }
}
