# Runs the work, and prints what the benchmark reads: the seconds that it took, then its data frame as CSV.
answer <- function(work) {
  started <- Sys.time()
  force(work)
  cat(format(as.numeric(Sys.time() - started, units = "secs"), digits = 9), "\n", sep = "")
  write.csv(work, stdout(), row.names = FALSE, na = "NaN")
}
