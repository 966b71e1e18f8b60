# Fits fixed.cpp and random.cpp with nlminb. A series is a data frame of size, production and covariate.
library(TMB)
dyn.load(dynlib("fixed"))
dyn.load(dynlib("random"))

lower <- c(log_k = -6, log_r = -30, log_sigma = -Inf, theta = -5, mu = -Inf, log_tau = -Inf)
upper <- c(log_k = 6, log_r = 5, log_sigma = Inf, theta = 5, mu = Inf, log_tau = Inf)

# A search that breaks down has no objective, and counts as a worse optimum.
minimise <- function(objective, hessian = NULL) {
  free <- names(objective$par)
  tryCatch(
    suppressWarnings(nlminb(objective$par, objective$fn, objective$gr, hessian, lower = lower[free],
                            upper = upper[free], control = list(iter.max = 2000, eval.max = 4000))),
    error = function(breakdown) list(par = objective$par, objective = NaN))
}

# Populations share no parameter here, and are fitted far sooner one at a time than together.
fit_one <- function(series, shape, with_effect) {
  objective <- MakeADFun(
    data = list(size = series$size, production = series$production, covariate = series$covariate, shape = shape),
    parameters = list(log_k = 0.2, log_r = log(0.3), log_sigma = log(sd(series$production)), theta = 0),
    map = if (with_effect) list() else list(theta = factor(NA)),
    DLL = "fixed", silent = TRUE)
  # The exact Hessian speeds nlminb up, and gives the standard error without sdreport().
  optimum <- minimise(objective, objective$he)
  if (!with_effect) return(c(nll = optimum$objective, optimum$par, theta = NaN, theta_se = NaN))
  theta_se <- tryCatch(sqrt(chol2inv(chol(objective$he(optimum$par)))[4, 4]), error = function(singular) NaN)
  c(nll = optimum$objective, optimum$par, theta_se = theta_se)
}

# A row for each series.
fit_each <- function(all_series, shape, with_effect) {
  as.data.frame(t(vapply(all_series, fit_one, numeric(6), shape, with_effect)))
}

# Starts from the populations' separate fits. Every row has the nll of the whole model.
fit_random_effects <- function(all_series, shape, start) {
  column <- function(name) unlist(lapply(all_series, `[[`, name), use.names = FALSE)
  objective <- MakeADFun(
    data = list(years = vapply(all_series, nrow, 0L), size = column("size"), production = column("production"),
                covariate = column("covariate"), shape = shape),
    parameters = list(log_k = start$log_k, log_r = start$log_r, log_sigma = start$log_sigma,
                      theta = numeric(nrow(start)), mu = 0, log_tau = log(0.2)),
    random = "theta", DLL = "random", silent = TRUE)
  optimum <- minimise(objective)
  report <- suppressWarnings(sdreport(objective, optimum$par))
  data.frame(nll = optimum$objective, theta = unname(report$par.random),
             theta_se = if (report$pdHess) sqrt(report$diag.cov.random) else NaN, row.names = names(all_series))
}
