# The runs of runs.csv, each from the abundant or the rare start, by the deSolve method that the argument names.
library(deSolve)
source("answer.R")
source("food_web.R")

method <- commandArgs(trailingOnly = TRUE)[1]
settings <- with(read.csv("settings.csv"), setNames(value, name))
runs <- read.csv("runs.csv")
cod <- 7:9
cod_adults <- c(8, 9, 11, 13)
clupeids <- c(4:6, 10, 12)

# A row for each year.
season_means <- function(run, years) {
  rates <- compiler::cmpfun(food_web(settings, run$forage_fishing, run$predator_fishing))
  times <- seq(0, settings[["season_days"]], by = 1 / settings[["steps_per_day"]])
  trapezoid <- c(0.5, rep(1, length(times) - 2), 0.5) / (length(times) - 1)
  y <- c(45, 0.4, 0.7, 22, 18, 45, if (run$start == "rare") c(0, 0, 0) else c(5, 6, 2), 0, 0, 0, 0)
  y[cod] <- pmax(y[cod], settings[["seed_biomass"]])
  means <- matrix(0, years, length(y))
  for (year in seq_len(years)) {
    path <- unname(ode(y, times, rates, NULL, method = method)[, -1])
    means[year, ] <- trapezoid %*% path
    y <- path[length(times), ]
    y[c(4, 7)] <- y[c(4, 7)] + y[10:11] + y[12:13]
    y[10:13] <- 0
  }
  means
}

simulate <- function(run) {
  n <- settings[["average_years"]]
  means <- tail(season_means(run, settings[["years"]]), n)
  total <- unname(rowSums(means[, c(7, cod_adults)]))
  average <- colMeans(means)
  trend <- log(total[n] / total[1]) / (n - 1)
  sliding <- trend < -0.001 && max(tail(total, n %/% 4)) < min(head(total, n %/% 4))
  data.frame(predator_biomass = mean(total), predator_adults = sum(average[cod_adults]),
             predator_min = min(total), predator_max = max(total),
             forage_biomass = sum(average[clupeids]), forage_juveniles = average[4], forage_resource = average[1],
             trend = trend, persists = if (mean(total) < settings[["collapse_biomass"]]) trend > 0 else !sliding)
}

invisible(season_means(runs[1, ], years = 3)) # R compiles a function at its second call
answer(do.call(rbind, lapply(split(runs, seq_len(nrow(runs))), simulate)))
