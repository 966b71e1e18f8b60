# Invents a dataset, and works out the tables of `dependence` for it in base R, by the equations of its method page.
# It shares no algorithm with the Java: every fit builds the errors' full covariance matrix and calls lm().
# Run `Rscript generate.R` in this folder. The tests read only what it wrote.

set.seed(13)
options(stringsAsFactors = FALSE)
save_csv <- function(table, path) {
  table[] <- lapply(table, function(column) if (is.double(column)) signif(column, 10) else column)
  write.csv(table, path, row.names = FALSE, na = "", quote = FALSE)
}

# ---- The dataset ----

ar1 <- function(n, rho) as.numeric(filter(rnorm(n), rho, method = "recursive"))
rows_of <- function(stock, metric, unit, years, values) {
  data.frame(stock, year = years, metric, value = signif(values, 5), unit)
}
prey_years <- 1979:2010
prey <- list(anchovy = 900 * exp(0.4 * ar1(32, 0.6)), herring = 500 * exp(0.3 * ar1(32, 0.8)),
             sprat = 300 * exp(0.5 * ar1(32, 0.2)), steady = rep(70, 32))
series <- do.call(rbind, lapply(names(prey), function(id) rows_of(id, "biomass", "t", prey_years, prey[[id]])))

predators <- data.frame(
  stock = c("cod", "hake", "ling", "skate", "tuna", "whiting", "gannet", "seal", "brief", "level"),
  group = c(rep("fish", 6), "seabird", "mammal", "fish", "fish"),
  years = c(30, 26, 22, 28, 14, 24, 25, 20, 8, 15),
  main = c("herring", "anchovy", "sprat", "herring", "anchovy", "sprat", "anchovy", "herring", "sprat", "sprat"),
  effect = c(0.09, 0, -0.08, 0, 0.03, 0, 0.05, 0, 0, 0),
  noise = c(0.04, 0.08, 0.04, 0.006, 0.08, 0.1, 0.07, 0.05, 0.05, 0),
  rho = c(0.5, 0.8, -0.4, 0.3, 0, 0.6, 0.4, -0.2, 0, 0))
for (i in seq_len(nrow(predators))) {
  p <- predators[i, ]
  years <- 1980 + 0:p$years
  x <- scale(prey[[p$main]][match(years, prey_years)])
  error <- p$noise * ar1(p$years, p$rho)
  rate <- if (p$group == "fish" && p$stock != "level") 0.2 + 0.18 * sin(seq_len(p$years) / 4 + i) else rep(0, p$years)
  size <- if (p$stock == "level") 100 else 55
  for (t in seq_len(p$years)) {
    size[t + 1] <- size[t] * (1 + 0.6 * (1 - (size[t] / 100)^0.55) + p$effect * x[t] + error[t] - rate[t])
  }
  if (p$stock == "whiting") size[c(12, 13)] <- c(0, 2)
  seen <- !(p$stock == "hake" & years %in% c(1987, 1997, 1998))
  warm <- !(years %in% c(1980, 1991))
  series <- rbind(series, rows_of(p$stock, "biomass", "t", years[seen], size[seen]),
                  if (any(rate > 0)) rows_of(p$stock, "catch", "t", head(years, -1), rate * head(size, -1)),
                  rows_of(p$stock, "sst", "C", years[warm], (11 + 0.5 * ar1(length(years), 0.5))[warm]))
}
links <- rbind(data.frame(predator = predators$stock, prey = predators$main, role = "primary"),
               data.frame(predator = c("cod", "cod", "hake", "gannet"), prey = c("sprat", "steady", "herring", "sprat"),
                          role = c("secondary", "secondary", "primary", "secondary")))
save_csv(predators[c("stock", "group")], "input/stocks.csv")
save_csv(series, "input/series.csv")
save_csv(links, "input/links.csv")

# ---- The method ----

value_of <- function(id, metric, years) {
  held <- series[series$stock == id & series$metric == metric, ]
  held$value[match(years, held$year)]
}
z_score <- function(values) (values - mean(values)) / sd(values)
models <- expand.grid(rho = seq(-9, 9) / 10, lambda = c(0, 0.5, 1))
forms <- c("additive", "capacity", "rate")

# One error model's fit to the rows of d, with its misses of the row `ahead`. NULL if it is degenerate.
fit_model <- function(d, rho, lambda, shape, ahead) {
  n <- nrow(d)
  both <- rbind(d, ahead)
  s <- pmax(both$B, 0.05)^lambda
  run <- cumsum(c(1, diff(d$year) != 1))
  V <- outer(s[1:n], s[1:n]) * outer(run, run, "==") * rho^abs(outer(d$year, d$year, "-")) / (1 - rho^2)
  white <- function(columns) forwardsolve(t(chol(V)), as.matrix(columns)[1:n, , drop = FALSE])
  left <- function(column, others) sum(qr.resid(qr(others, tol = 1e-14), column)^2) / sum(column^2)
  miss <- function(design, fit) {
    residual <- both$P - design %*% coef(fit)
    if (is.null(ahead)) NA else residual[n + 1] - rho * s[n + 1] / s[n] * residual[n]
  }
  curve <- cbind(both$B, both$B^(1 + shape))
  X <- white(curve)
  y <- white(both$P)
  if (!isTRUE(left(X[, 2], X[, 1]) > 1e-12)) return(NULL)
  base <- lm(y ~ 0 + X)
  found <- c(cost = (n - 2) / 2 * log(deviance(base)) + log(det(crossprod(X))) / 2 + determinant(V)$modulus / 2,
             miss = miss(curve, base))
  h <- list(additive = curve[, 1], capacity = curve[, 2], rate = curve %*% coef(base))
  for (form in forms) {
    design <- cbind(curve, h[[form]] * both$x)
    Z <- white(design)
    if (!isTRUE(left(Z[, 3], X) > 1e-12 && left(y, Z) > 1e-12)) return(NULL)
    full <- lm(y ~ 0 + Z)
    found[paste0(c("g.", "se.", "miss."), form)] <- c(coef(summary(full))[3, 1:2], miss(design, full))
  }
  found
}

fit_all <- function(d, shape, ahead = NULL) {
  if (nrow(d) < 10 || anyNA(d$x)) return(NULL)
  fits <- Map(function(rho, lambda) fit_model(d, rho, lambda, shape, ahead), models$rho, models$lambda)
  if (any(sapply(fits, is.null))) return(NULL)
  fits <- as.data.frame(do.call(rbind, fits))
  fits$w <- proportions(exp(min(fits$cost) - fits$cost))
  fits
}
t_value <- function(fits, form) sum(fits$w * fits[[paste0("g.", form)]] / fits[[paste0("se.", form)]])

judge <- function(effect, effect_se, df, smallest) {
  ends <- effect + qt(c(0.025, 0.975), df) * effect_se
  verdict <- if (is.na(effect)) "inconclusive" else if (ends[1] > 0) "positive" else if (ends[2] < 0) "negative" else
    if (max(abs(ends)) < smallest) "small" else "inconclusive"
  data.frame(effect, effect_se, effect_low = ends[1], effect_high = ends[2], verdict,
             p_value = 2 * pt(-abs(effect / effect_se), df))
}
additive <- function(fits, n, smallest) {
  if (is.null(fits)) return(judge(NA_real_, NA_real_, 1, smallest))
  se <- 1 / sum(fits$w / fits$se.additive)
  judge(t_value(fits, "additive") * se, se, n - 3, smallest)
}

form_rows <- function(stock, d, fits, shape) {
  errors <- NULL
  for (t in which(seq_len(nrow(d)) > 10 & (d$year - 1) %in% d$year)) {
    early <- fit_all(d[1:(t - 1), ], shape, d[t, ])
    if (!is.null(early)) {
      misses <- colSums(early$w * early[c("miss", paste0("miss.", forms))])
      errors <- rbind(errors, abs(c(naive = d$P[t] - d$P[t - 1], misses)))
    }
  }
  mase <- if (NROW(errors) >= 5) colSums(errors) / sum(errors[, "naive"]) else rep(NA_real_, 5)
  t <- sapply(forms, t_value, fits = fits)
  data.frame(stock, form = forms, t_value = t, p_value = 2 * pt(-abs(t), nrow(d) - 3), forecasts = NROW(errors),
             mase = mase[3:5], mase_without_prey = unname(mase[2]), skill = 1 - mase[3:5] / mase[2])
}

group_row <- function(group, y, se, smallest) {
  k <- length(y)
  v <- 1 / se^2
  tau2 <- max(0, (deviance(lm(y ~ 1, weights = v)) - k + 1) / (sum(v) - sum(v^2) / sum(v)))
  pooled <- summary(lm(y ~ 1, weights = 1 / (se^2 + tau2)))
  cbind(group, populations = k, tau = sqrt(tau2),
        judge(coef(pooled)[1, 1], coef(pooled)[1, 2] / min(1, pooled$sigma), k - 1, smallest))
}

analyse <- function(variant, covariate = "primary-prey", shape = 0.55, lag = 0, smallest = 0.02) {
  tables <- list()
  add <- function(name, rows) tables[[name]] <<- rbind(tables[[name]], rows)
  for (stock in predators$stock) {
    own <- links[links$predator == stock, ]
    summed <- function(ids, years) Reduce(`+`, lapply(ids, value_of, "biomass", years - lag))
    years <- 1970:2020
    catch <- if (any(series$stock == stock & series$metric == "catch")) value_of(stock, "catch", years) else 0
    d <- data.frame(year = years, B = value_of(stock, "biomass", years))
    d$P <- value_of(stock, "biomass", years + 1) - d$B + catch
    d <- d[!is.na(d$P + summed(own$prey, years)), ]
    d[c("B", "P")] <- d[c("B", "P")] / max(d$B)
    d$x <- switch(covariate, "primary-prey" = summed(own$prey[own$role == "primary"], d$year),
                  "composite-prey" = summed(own$prey, d$year), sst = value_of(stock, "sst", d$year))
    d <- transform(d[!is.na(d$x), ], x = z_score(x))
    fits <- fit_all(d, shape)
    add("verdicts", cbind(stock, years = nrow(d), additive(fits, nrow(d), smallest)))
    if (is.null(fits)) next
    add("forms", form_rows(stock, d, fits, shape))
    for (prey in own$prey) {
      alone <- transform(d, x = z_score(summed(prey, year)))
      add("prey", cbind(stock, prey, additive(fit_all(alone, shape), nrow(d), smallest)))
    }
  }
  for (rows in split(tables$forms, tables$forms$form)) {
    scored <- rows[!is.na(rows$skill), ]
    add("comparison", with(rows, data.frame(
      form = form[1], populations = length(form), positive = sum(p_value < 0.05 & t_value > 0),
      negative = sum(p_value < 0.05 & t_value < 0), mean_t_squared = mean(t_value^2), hindcasts = nrow(scored),
      improved = sum(scored$skill > 0), median_mase = median(scored$mase),
      median_mase_without_prey = median(scored$mase_without_prey), median_skill = median(scored$skill))))
  }
  fitted <- merge(na.omit(tables$verdicts), predators[c("stock", "group")])
  for (rows in split(fitted, fitted$group)) {
    if (nrow(rows) >= 5) add("groups", group_row(rows$group[1], rows$effect, rows$effect_se, smallest))
  }
  for (name in names(tables)) save_csv(tables[[name]], sprintf("expected/dependence.%s%s.csv", name, variant))
}

analyse("")
analyse(".composite", covariate = "composite-prey", shape = 0.01, lag = 1, smallest = 0.05)
analyse(".sst", covariate = "sst", shape = 1)
