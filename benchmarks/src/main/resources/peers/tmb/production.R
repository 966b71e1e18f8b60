# The ten production models, on the series of series.csv. Its `effect` names the covariate, and is "none" for the base.
source("answer.R")
source("fits.R")

shapes <- c(1, 0.55, 0.2, 0.01)
# The base's shape is the argument, lest a poor optimum pick another and leave the other six models incomparable.
best <- match(as.numeric(commandArgs(trailingOnly = TRUE)[1]), shapes)
table <- read.csv("series.csv")
by_effect <- lapply(split(table, table$effect), function(rows) split(rows, rows$series))

labelled <- function(model, fits) data.frame(model, series = rownames(fits), fits[c("nll", "theta", "theta_se")])

ten_models <- function(by_effect) {
  bases <- lapply(shapes, function(shape) fit_each(by_effect$none, shape, with_effect = FALSE))
  models <- Map(labelled, sprintf("base-%.2f", shapes), bases)
  for (effect in setdiff(names(by_effect), "none")) {
    all_series <- by_effect[[effect]]
    fixed <- fit_each(all_series, shapes[best], with_effect = TRUE)
    models <- c(models, list(labelled(paste0(effect, "-fixed"), fixed)))
    if (length(all_series) >= 3) {
      random <- fit_random_effects(all_series, shapes[best], start = bases[[best]][names(all_series), ])
      models <- c(models, list(labelled(paste0(effect, "-random"), random)))
    }
  }
  do.call(rbind, models)
}

invisible(ten_models(lapply(by_effect, head, 3))) # R loads and compiles functions at their first calls
answer(ten_models(by_effect))
