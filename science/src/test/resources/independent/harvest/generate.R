# An independent implementation of the kind `harvest`, in base R, from the equations of docs/methods/harvest.md.
# It invents a small dataset (input/) and writes what the analysis should give on it (expected/).
# Run it in this folder with `Rscript generate.R`. The tests read the files, and do not need R.

# ---- An invented dataset ----

set.seed(20)
years <- 1975:2020
g <- function(B, K, r) B / (exp(-r) + (1 - exp(-r)) * B / K)
ar1 <- function(n, rho, sd) as.numeric(filter(rnorm(n, 0, sd), rho, "recursive"))
rows_of <- function(stock, metric, unit, value) data.frame(stock, year = years, metric, value = signif(value, 5), unit)

invent_prey <- function(stock, K, r, rho, sd, start, fishing) {
  e <- ar1(length(years), rho, sd)
  B <- C <- numeric(length(years))
  for (t in seq_along(years)) {
    B[t] <- start
    A <- g(start, K, r) * exp(e[t])
    C[t] <- A * (1 - exp(-fishing[t]))
    start <- A - C[t]
  }
  rbind(rows_of(stock, "ssb", "t", B), rows_of(stock, "catch", "t", C))
}

hump <- function(low, high) low + (high - low) * sin(pi * seq(0, 0.9, length.out = length(years)))^2
series <- rbind(
  invent_prey("herring", 8e5, 0.7, 0.4, 0.15, 6e5, hump(0.1, 0.5)),
  invent_prey("sandeel", 3e5, 2.2, 0.2, 0.45, 2e5, hump(0.4, 0.9)),
  invent_prey("pout", 5e7, 0.25, 0, 0.1, 4e4, hump(0.15, 0.2)),
  rows_of("krill", "biomass", "t", 1e5 * exp(ar1(length(years), 0.5, 0.2))))
series <- subset(series, !(stock == "herring" & metric == "catch" & year %in% 1990:1991))

value_of <- function(stock, metrics, at) {
  rows <- series[series$stock == stock & series$metric %in% metrics, ]
  rows$value[match(at, rows$year)]
}
size_of <- function(stock, at = years) value_of(stock, c("biomass", "ssb", "abundance"), at)

invent_predator <- function(stock, prey, effect, fishing) {
  x <- as.numeric(scale(size_of(prey)))
  B <- numeric(length(years))
  size <- 0.5
  for (t in seq_along(years)) {
    B[t] <- size
    size <- size * (1 + 0.3 * (1 - size^0.55) + effect * x[t] - fishing + rnorm(1, 0, 0.04))
  }
  if (fishing == 0) return(rows_of(stock, "abundance", "individuals", 2e4 * B))
  rbind(rows_of(stock, "biomass", "t", 9e4 * B), rows_of(stock, "catch", "t", 9e4 * B * fishing))
}

series <- rbind(
  series,
  invent_predator("cod", "herring", 0, 0.12),
  invent_predator("gannet", "herring", 0.06, 0),
  invent_predator("shark", "sandeel", -0.06, 0.05),
  invent_predator("tern", "pout", 0, 0))
links <- read.csv(text = "predator,prey,role
cod,herring,primary
cod,krill,primary
cod,sandeel,primary
gannet,herring,primary
gannet,sandeel,secondary
shark,sandeel,primary
tern,pout,primary")

# ---- The prey ----

fit_prey <- function(stock, set) {
  d <- data.frame(year = years, B = size_of(stock), B1 = size_of(stock, years + 1), C = value_of(stock, "catch", years))
  largest <- max(d$B)
  d <- na.omit(d)
  n <- nrow(d)
  if (n == 0) return(list(status = "no_series"))
  d$A <- d$B1 + d$C
  starts <- !((d$year - 1) %in% d$year)
  cells <- expand.grid(
    K = largest * exp(seq(log(0.1), log(10), length.out = 101)),
    r = exp(seq(log(0.03), log(3), length.out = 101)),
    rho = 0:8 / 10)
  e <- sapply(1:n, function(t) log(d$A[t] / g(d$B[t], cells$K, cells$r)))
  S <- pmax(1e-12, rowSums(sapply(1:n, function(t) {
    if (starts[t]) (1 - cells$rho^2) * e[, t]^2 else (e[, t] - cells$rho * e[, t - 1])^2
  })))
  w <- (1 - cells$rho^2)^(sum(starts) / 2) * (S / min(S))^(-n / 2)
  cells <- cbind(cells, w = w / sum(w), sigma = sqrt(S / (n - 3)), last = e[, n], m = rowMeans(e[, (n - 9):n]))
  bound <- function(x, p) sort(x)[which(cumsum(cells$w[order(x)]) >= p)[1]]
  K <- exp(sum(cells$w * log(cells$K)))
  r <- exp(sum(cells$w * log(cells$r)))
  fishing <- -log(1 - d$C / d$A)
  hindcast <- numeric(n)
  for (t in 1:n) hindcast[t] <- g(if (starts[t]) d$B[t] else hindcast[t - 1], K, r) * exp(-fishing[t])
  miss <- log(hindcast / d$B1)
  recent <- tail(d, set$recent_years)
  row <- data.frame(
    years = n, start_year = d$year[n] + 1, largest,
    capacity = K, capacity_low = bound(cells$K, 0.05), capacity_high = bound(cells$K, 0.95),
    f_msy = r / 2, f_msy_low = bound(cells$r, 0.05) / 2, f_msy_high = bound(cells$r, 0.95) / 2,
    f_current = -log(1 - sum(recent$C) / sum(recent$A)),
    sigma = sum(cells$w * cells$sigma), rho = sum(cells$w * cells$rho),
    limit = if (stock %in% names(set$limits)) set$limits[[stock]] else 0.2 * K,
    hindcast_error = sqrt(mean(miss^2) / mean((log(d$B1) - mean(log(d$B1)))^2)), hindcast_bias = exp(mean(miss)),
    recent_productivity = exp(mean(tail(log(d$A / g(d$B, K, r)), 10))),
    recruitment_driven = bound(cells$r, 0.95) / 2 > 1.25, catch_exceeds_size = mean(d$C > d$B),
    recent_catch = mean(recent$C))
  status <- if (row$capacity_high > 5 * largest) "no_capacity" else if (row$hindcast_error > 1.5) "poor_hindcast" else "ok"
  list(status = status, row = row, cells = cells, start = d$B1[n],
       history = data.frame(stock, year = d$year + 1, size = d$B1, hindcast))
}

# ---- The loop ----

draw <- function(fit, set) {
  if (!set$uncertainty) {
    cell <- data.frame(K = fit$row$capacity, r = 2 * fit$row$f_msy, m = log(fit$row$recent_productivity))
    return(list(cell = cell))
  }
  normals <- function() matrix(rnorm(set$runs * set$horizon), set$runs)
  h <- normals()
  phi <- set$assessment_autocorrelation
  for (t in 2:set$horizon) h[, t] <- phi * h[, t - 1] + sqrt(1 - phi^2) * h[, t]
  list(cell = fit$cells[sample(nrow(fit$cells), set$runs, TRUE, fit$cells$w), ], noise = normals(), h = h)
}

# Sizes and catches, as matrices of run by year.
project <- function(fit, chance, given, set, productivity = set$productivity) {
  rule <- modifyList(list(current = 0, msy = 0, cutoff = 0, full = 0, leave_limit = 0, leave_largest = 0), given)
  cell <- chance$cell
  m <- if (productivity == "recent") cell$m else 0
  s <- set$assessment_error
  B <- matrix(fit$start, nrow(cell), set$horizon + 1)
  C <- matrix(0, nrow(cell), set$horizon)
  e <- cell$last
  for (t in 1:set$horizon) {
    e <- if (set$uncertainty) m + cell$rho * (e - m) + cell$sigma * chance$noise[, t] else m
    A <- g(B[, t], cell$K, cell$r) * exp(e)
    seen <- if (set$uncertainty) A * exp(s * chance$h[, t] - s^2 / 2) else A
    above <- seen / fit$row$capacity - rule$cutoff
    ramp <- if (rule$full > rule$cutoff) pmin(1, pmax(0, above / (rule$full - rule$cutoff))) else above >= 0
    fishing <- ramp * (rule$current * fit$row$f_current + rule$msy * fit$row$f_msy)
    leave <- max(rule$leave_limit * fit$row$limit, rule$leave_largest * fit$row$largest)
    C[, t] <- pmin((1 - exp(-fishing)) * seen, pmax(0, seen - leave), set$max_rate * A)
    B[, t + 1] <- A - C[, t]
  }
  list(B = B, C = C)
}

banded <- function(name, x, centre = median(x)) {
  values <- c(centre, quantile(x, c(0.05, 0.95), na.rm = TRUE))
  setNames(as.data.frame(as.list(values)), paste0(name, c("", "_low", "_high")))
}
bind <- function(items, rows) do.call(rbind, lapply(items, rows))

score_rules <- function(stock, fit, set) {
  scored <- (set$settling_years + 1):set$horizon
  catches <- function(path) path$C[, scored, drop = FALSE]
  sizes <- function(path) path$B[, scored + 1, drop = FALSE]
  below <- function(path, level) mean(level - sizes(path) > 1e-9 * level)
  table <- bind(names(set$rules), function(rule) {
    path <- fit$paths[[rule]]
    C <- catches(path)
    data.frame(
      stock, rule, banded("catch", rowMeans(C), mean(C)),
      banded("catch_change", rowMeans(C) / rowMeans(catches(fit$paths$current)) - 1),
      variability = mean(abs(diff(t(C)))) / mean(C), closed = mean(C == 0),
      banded("prey_left", rowMeans(sizes(path)) / rowMeans(sizes(fit$paths$none))),
      below_third = below(path, fit$row$largest / 3), risk = below(path, fit$row$limit),
      risk_recent = below(project(fit, fit$chance, set$rules[[rule]], set, "recent"), fit$row$limit))
  })
  # With another stream of random numbers, a verdict near its edge could fall either way.
  if (set$uncertainty) return(table)
  table$precautionary <- pmax(table$risk, table$risk_recent) <= set$max_risk
  table$efficient <- mapply(function(c, p) !any(table$catch > c & table$prey_left > p), table$catch, table$prey_left)
  table
}

# ---- The predators ----

# The additive effect of docs/methods/dependence.md, for a window without gaps.
additive_effect <- function(B, P, x, shape) {
  n <- length(B)
  fits <- bind(0:56, function(i) {
    rho <- (i %% 19 - 9) / 10
    s <- pmax(B, 0.05)^(i %/% 19 / 2)
    whiten <- function(column) c(sqrt(1 - rho^2) * column[1] / s[1], (column / s)[-1] - rho * (column / s)[-n])
    curve <- cbind(whiten(B), whiten(B^(1 + shape)))
    cost <- (n - 2) / 2 * log(deviance(lm(whiten(P) ~ 0 + curve))) + log(det(crossprod(curve))) / 2 +
      sum(log(s)) - log(1 - rho^2) / 2
    third <- coef(summary(lm(whiten(P) ~ 0 + curve + whiten(B * x))))[3, ]
    data.frame(cost, g = third[[1]], se = third[[2]])
  })
  w <- prop.table(exp(min(fits$cost) - fits$cost))
  se <- 1 / sum(w / fits$se)
  sum(w * fits$g / fits$se) * se + c(0, -1, 1) * qt(0.975, n - 3) * se
}

assess_predator <- function(stock, fits, set) {
  own <- links[links$predator == stock & (links$role == "primary" | set$covariate == "composite-prey"), "prey"]
  window <- years[(set$lag + 1):(length(years) - 1)]
  B <- size_of(stock, window)
  C <- value_of(stock, "catch", window)
  P <- size_of(stock, window + 1) - B + if (all(is.na(C))) 0 else C
  food <- rowSums(sapply(own, size_of, window - set$lag))
  effect <- additive_effect(B / max(B), P / max(B), as.numeric(scale(food)), set$shape)
  verdict <- if (effect[2] > 0) "positive" else if (effect[3] < 0) "negative" else
    if (max(abs(effect)) < set$smallest_change) "small" else "inconclusive"
  ok <- Filter(function(prey) fits[[prey]]$status == "ok", own)
  recent <- sapply(own, function(prey) mean(tail(size_of(prey), set$recent_years)))
  status <- if (length(ok) == 0) "no_prey_model" else if (verdict == "negative") "negative" else "ok"
  used <- pmax(0, set$settling_years:(set$horizon - 1) - set$lag) + 1
  supply <- function(target, rule) {
    Reduce(`+`, lapply(own, function(prey) {
      if (!prey %in% ok) return(recent[[prey]])
      fits[[prey]]$paths[[if (target %in% c(prey, "all")) rule else "current"]]$B[, used]
    }))
  }
  mean_z <- function(total) mean((pmin(pmax(total, min(food)), max(food)) - mean(food)) / sd(food))
  effects <- bind(c(ok, if (length(ok) > 1) "all"), function(prey) bind(names(set$rules), function(rule) {
    total <- supply(prey, rule)
    prey_change <- mean_z(total) - mean_z(supply(prey, "current"))
    growth <- c(if (verdict == "positive") effect[1] else NA, max(0, effect[2]), effect[3]) * prey_change
    if (status != "ok") growth[] <- NA
    data.frame(
      predator = stock, prey, rule, prey_change,
      growth_change = growth[1], growth_least = growth[2], growth_most = growth[3],
      production_most = growth[3] * mean(tail(B, set$recent_years)),
      capped = mean(total < min(food) | total > max(food)))
  }))
  list(effects = effects, row = data.frame(
    stock, status, verdict, effect = effect[1], effect_low = effect[2], effect_high = effect[3],
    modelled_share = sum(recent[ok]) / sum(recent)))
}

# ---- The scenarios, which HarvestIndependentTest repeats ----

save <- function(table, file) {
  dir.create(dirname(file), showWarnings = FALSE)
  table[] <- lapply(table, function(x) if (is.logical(x)) tolower(x) else if (is.numeric(x)) signif(x, 8) else x)
  write.csv(table, file, row.names = FALSE, quote = FALSE, na = "")
}

scenario <- function(name, ...) {
  set <- list(
    horizon = 30, settling_years = 10, productivity = "long-term", max_rate = 0.9, max_risk = 0.05, recent_years = 5,
    lag = 0, covariate = "primary-prey", shape = 0.55, smallest_change = 0.02, uncertainty = FALSE,
    rules = list(
      less = list(current = 0.5), more = list(current = 1.5), half_msy = list(msy = 0.5), msy = list(msy = 1),
      hockey_stick = list(msy = 0.5, cutoff = 0.4, full = 1), escapement = list(msy = 1, leave_limit = 1.5),
      third_for_birds = list(msy = 1, leave_largest = 1 / 3)))
  set[names(list(...))] <- list(...)
  set$rules <- c(list(none = list(), current = list(current = 1)), set$rules)
  fits <- sapply(sort(unique(links$prey)), fit_prey, set, simplify = FALSE)
  ok <- names(Filter(function(fit) fit$status == "ok", fits))
  for (stock in ok) {
    fits[[stock]]$chance <- draw(fits[[stock]], set)
    fits[[stock]]$paths <- lapply(set$rules, function(rule) project(fits[[stock]], fits[[stock]]$chance, rule, set))
  }
  predators <- lapply(unique(links$predator), assess_predator, fits, set)
  file <- function(table) sprintf("expected/harvest.%s.%s.csv", table, name)
  save(bind(ok, function(stock) score_rules(stock, fits[[stock]], set)), file("rules"))
  save(bind(predators, function(predator) predator$effects), file("effects"))
  if (name != "calm") {
    save(bind(ok, function(stock) bind(names(set$rules), function(rule) bind(0:set$horizon, function(t) {
      fit <- fits[[stock]]
      data.frame(stock, rule, year = fit$row$start_year + t, banded("size", fit$paths[[rule]]$B[, t + 1]))
    }))), file("trajectories"))
  }
  if (set$uncertainty) return(invisible())
  blank <- fits[[ok[1]]]$row[NA_integer_, ]
  save(bind(names(fits), function(stock) {
    data.frame(stock, status = fits[[stock]]$status, if (is.null(fits[[stock]]$row)) blank else fits[[stock]]$row)
  }), file("stocks"))
  save(bind(predators, function(predator) predator$row), file("predators"))
  if (name == "calm") save(bind(fits, function(fit) fit$history), file("history"))
}

save(series, "input/series.csv")
save(links, "input/links.csv")
scenario("calm")
scenario(
  "unusual", horizon = 12, settling_years = 1, productivity = "recent", max_rate = 0.45, max_risk = 0.3,
  recent_years = 3, lag = 2, covariate = "composite-prey", shape = 1, smallest_change = 0.05,
  limits = list(herring = 3e5),
  rules = list(
    pulse = list(msy = 3, cutoff = 0.7), mixed = list(current = 0.7, msy = 0.6, cutoff = 0.1, full = 0.9),
    floor = list(msy = 10, leave_limit = 1, leave_largest = 0.2)))
scenario(
  "noisy", uncertainty = TRUE, runs = 2e5, horizon = 10, settling_years = 2, lag = 1,
  assessment_error = 0.5, assessment_autocorrelation = 0.8,
  rules = list(hockey_stick = list(msy = 1, cutoff = 0.4, full = 1), floor = list(msy = 2, leave_largest = 0.3)))
