# The fixed-effects fit of each simulated run in series.csv, at the shape that the argument gives.
source("answer.R")
source("fits.R")

shape <- as.numeric(commandArgs(trailingOnly = TRUE)[1])
table <- read.csv("series.csv")
runs <- split(table, table$series)

invisible(fit_each(head(runs, 10), shape, with_effect = TRUE)) # R loads and compiles functions at their first calls
answer(fit_each(runs, shape, with_effect = TRUE))
