# Invents a dataset, and works out the tables of `breeding` for it in base R, by the equations of its method page.
# It shares no algorithm with the Java: every fit inverts the errors' full correlation matrix.
# Run `Rscript generate.R` in this folder. The tests read only what it wrote.

set.seed(29)
options(stringsAsFactors = FALSE)
save_csv <- function(table, path) {
  table[] <- lapply(table, function(column) if (is.double(column)) signif(column, 10) else column)
  write.csv(table, path, row.names = FALSE, na = "", quote = FALSE)
}

# ---- The dataset ----

ar1 <- function(n, rho) as.numeric(filter(rnorm(n), rho, method = "recursive"))
rows_of <- function(stock, metric, unit, years, values) {
  data.frame(stock, year = years, metric, value = signif(values, 4), unit)
}
prey_years <- 1980:2015
eel <- 400 * exp(0.55 * ar1(36, 0.5))
eel[2] <- 1.2 * max(eel)
sprat <- 200 * exp(0.7 * ar1(36, 0.3))
series <- rbind(rows_of("eel", "biomass", "t", prey_years, eel), rows_of("sprat", "ssb", "t", prey_years, sprat),
                rows_of("eel", "recruits", "individuals", prey_years, 9 * c(300, head(eel, -1)) * exp(0.1 * rnorm(36))),
                rows_of("sprat", "recruits", "individuals", prey_years, 900 * exp(0.7 * ar1(36, 0))))

colony <- function(stock, years, plateau, fall, noise, rho, prey = eel) {
  share <- prey[match(years, prey_years)] / max(prey[match(years, prey_years)])
  success <- plateau * (1 - fall * pmax(0, 1 - 3 * share) + noise * ar1(length(years), rho))
  rows_of(stock, "breeding_success", "chicks per pair", years, pmax(0, success))
}
series <- rbind(series,
                colony("kittiwake", 1984:2014, 0.9, 1.2, 0.08, 0.4),
                colony("puffin", setdiff(1986:2015, c(1990, 1999:2002)), 0.7, 0.7, 0.12, 0.7),
                colony("shag", 1990:2012, 1.4, 0, 0.4, 0.5),
                colony("guillemot", 1985:2010, 0.8, 0, 0.05, 0),
                colony("tern", 1988:2013, 1.1, -1, 0.1, 0.3, eel + sprat),
                colony("skua", 2003:2015, 0.6, 0.5, 0.2, 0.2),
                colony("fulmar", 2008:2015, 0.4, 0, 0.2, 0),
                colony("gull", 1990:2010, 1, 0, 0, 0),
                colony("petrel", 1990:2010, 0.5, 0, 0.2, 0))
colonies <- sort(unique(series$stock[series$metric == "breeding_success"]))
links <- rbind(data.frame(predator = setdiff(colonies, "petrel"), prey = "eel", role = "primary"),
               data.frame(predator = c("tern", "shag"), prey = "sprat", role = c("primary", "secondary")))
save_csv(series, "input/series.csv")
save_csv(links, "input/links.csv")

# ---- The method ----

rhos <- seq(0, 19) / 20

# The fit at each rho. The design's second column is minus the shortfall, so that its coefficient is the drop.
fit_all <- function(d, threshold, trend = FALSE) {
  x <- pmax(0, 1 - d$share / threshold)
  x <- x / mean(x[d$share < threshold])
  X <- cbind(1, -x, if (trend) d$year - mean(d$year))
  y <- d$success / mean(d$success)
  df <- nrow(X) - ncol(X)
  fits <- do.call(rbind, lapply(rhos, function(rho) {
    V <- rho^abs(outer(d$year, d$year, "-"))
    information <- t(X) %*% solve(V, X)
    beta <- solve(information, t(X) %*% solve(V, y))
    S <- max(1e-12, mahalanobis(y, as.vector(X %*% beta), V))
    data.frame(plateau = beta[1], drop = beta[2], se = sqrt(S / df * solve(information)[2, 2]),
               weight = (det(V) * det(information) * S^df)^-0.5, score = -log(det(V)) / 2 - length(y) / 2 * log(S))
  }))
  fits$weight <- proportions(fits$weight)
  below <- function(value, lower = TRUE) sum(fits$weight * pt((value - fits$drop) / fits$se, df, lower.tail = lower))
  list(fits = fits, x = x, p_value = 2 * min(below(0), below(0, FALSE)),
       point = function(p) uniroot(function(value) below(value) - p, c(-50, 50), tol = 1e-13)$root)
}

test <- function(d, s) {
  row <- data.frame(status = "no_prey", years = NROW(d), scarce_years = NA, largest_prey = NA, drop = NA, drop_low = NA,
                    drop_high = NA, verdict = NA, p_value = NA, trend_p_value = NA, autocorrelation = NA,
                    mean_scarce = NA, mean_ample = NA, best_threshold = NA, threshold_low = NA, threshold_high = NA,
                    threshold_bounded = NA)
  refuse <- function(why) list(row = replace(row, "status", why))
  sides <- function(threshold) min(sum(d$share < threshold), sum(d$share >= threshold))
  if (is.null(d)) return(refuse("no_prey"))
  if (nrow(d) < s$min_years) return(refuse("too_few_years"))
  if (sd(d$success) == 0 || sd(d$prey) == 0) return(refuse("constant"))
  row$largest_prey <- if (s$largest == "all") d$ever[1] else max(d$prey)
  d$share <- d$prey / row$largest_prey
  scarce <- d$share < s$threshold
  row$scarce_years <- sum(scarce)
  if (sides(s$threshold) < s$min_side) return(refuse("no_contrast"))
  fit <- fit_all(d, s$threshold)
  averaged <- function(values) sum(fit$fits$weight * values)
  ends <- c(fit$point(0.025), fit$point(0.975))
  row[c("status", "verdict")] <- c("ok", if (ends[1] > 0) "positive" else if (ends[2] < 0) "negative" else
    if (max(abs(ends)) < s$smallest_drop) "small" else "inconclusive")
  row[c("drop", "drop_low", "drop_high", "p_value", "trend_p_value", "autocorrelation", "mean_scarce", "mean_ample")] <-
    c(averaged(fit$fits$drop), ends, fit$p_value, fit_all(d, s$threshold, TRUE)$p_value, averaged(rhos),
      mean(d$success[scarce]), mean(d$success[!scarce]))
  if (row$verdict == "positive") {
    tried <- Filter(function(threshold) sides(threshold) >= s$min_side, 1:100 / 100)
    scores <- sapply(tried, function(threshold) with(fit_all(d, threshold)$fits, max(-Inf, score[drop > 0])))
    near <- range(tried[scores >= max(scores) - 1.9207])
    row[c("best_threshold", "threshold_low", "threshold_high")] <- c(tried[which.max(scores)], near)
    row$threshold_bounded <- !any(near %in% range(tried))
  }
  list(row = row, seen = data.frame(year = d$year, prey_share = d$share, success = d$success,
                                    fitted = (averaged(fit$fits$plateau) - row$drop * fit$x) * mean(d$success)))
}

analyse <- function(variant, ...) {
  s <- modifyList(list(threshold = 1 / 3, largest = "paired", metric = c("biomass", "ssb"), lag = 0, min_years = 12,
                       min_side = 4, smallest_drop = 0.25, through_year = Inf), list(...))
  held <- series[series$year <= s$through_year, ]
  tables <- list()
  shared <- list()
  add <- function(name, rows) tables[[name]] <<- rbind(tables[[name]], rows)
  for (stock in colonies) {
    ids <- sort(links$prey[links$predator == stock & links$role == "primary"])
    prey <- paste(ids, collapse = ";")
    d <- if (length(ids) > 0) {
      total <- aggregate(value ~ year, held[held$stock %in% ids & held$metric %in% s$metric, ], sum)
      merge(with(held[held$stock == stock, ], data.frame(year, success = value)),
            data.frame(year = total$year + s$lag, prey = total$value, ever = max(total$value)))
    }
    found <- test(d, s)
    add("colonies", cbind(stock, prey, found$row))
    if (found$row$status == "ok") add("observations", cbind(stock, found$seen))
    if (found$row$status %in% c("ok", "no_contrast")) {
      shared[[prey]] <- c(shared[[prey]], list(transform(d, success = success / mean(success))))
    }
  }
  for (prey in names(Filter(function(members) length(members) > 1, shared))) {
    together <- aggregate(. ~ year, do.call(rbind, shared[[prey]]), mean)
    add("pooled", cbind(prey, colonies = length(shared[[prey]]), test(together, s)$row))
  }
  for (name in c("colonies", "pooled")) tables[[name]]$q_value <- p.adjust(tables[[name]]$p_value, "BH")
  for (name in names(tables)) save_csv(tables[[name]], sprintf("expected/breeding.%s%s.csv", name, variant))
}

analyse("")
analyse(".recruits", metric = "recruits", lag = -1, threshold = 0.25, largest = "all", min_years = 8, min_side = 3,
        smallest_drop = 0.1, through_year = 2013)
