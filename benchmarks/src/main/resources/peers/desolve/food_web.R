# The equations of docs/methods/community.md. The state is, in order, the resources rs, rj and ra; the clupeid stages
# sj, sa and sb; the cod stages cj, ca and cb; and the stores of sa, ca, sb and cb.

maturation <- function(growth, death, log_size_ratio) {
  if (growth <= 0) return(0)
  x <- (1 - death / growth) * log_size_ratio
  if (x > 700) 0 else if (abs(x) < 1e-9) -growth / log_size_ratio else (death - growth) / expm1(x)
}

# The derivative for deSolve. Parameters are looked up here, once, and lose their names, which would slow every sum.
food_web <- function(settings, forage_fishing, predator_fishing) {
  of <- function(pattern, stages) unname(settings[sprintf(pattern, stages)])
  cod <- c("cj", "ca", "cb")
  stages <- c("sj", "sa", "sb", cod)
  ingestion <- of("ingestion_%s", stages)
  efficiency <- of("efficiency_%s", stages)
  maintenance <- of("maintenance_%s", stages)
  fishing <- c(forage_fishing * c(settings[["retention_sj"]], 1, 1),
               predator_fishing * c(settings[["retention_cj"]], 1, 1))
  mortality <- of("mortality_%s", stages) + fishing / settings[["season_days"]]
  log_size_ratio <- log(of("size_ratio_%s", c("sj", "cj", "sa", "ca")))
  kappa <- of("kappa_%s", c("sa", "ca"))
  capacity <- of("capacity_%s", c("rs", "rj", "ra"))
  turnover <- settings[["turnover"]]
  half_saturation <- settings[["half_saturation"]]

  # A row for each stage, and a column for each food: the three resources, then the three clupeid stages.
  preference <- matrix(0, 6, 6)
  preference[1:3, 1] <- 1
  preference[cbind(4:6, c(2, 3, 3))] <- of("preference_%s_resource", cod)
  preference[4:6, 4:6] <- of(rep(paste0("preference_%s_", stages[1:3]), each = 3), cod)

  # Each pair is clupeids, then cod.
  juvenile <- c(1L, 4L)
  small <- c(2L, 5L)
  large <- c(3L, 6L)
  in_state_order <- c(1:4, 6L, 8L, 5L, 7L, 9:13)

  function(time, y, parameters) {
    resource <- y[1:3]
    biomass <- y[4:9]
    small_store <- y[10:11]
    large_store <- y[12:13]
    food <- c(preference %*% c(resource, y[4], y[5] + y[10], y[6] + y[12]))
    attack <- ingestion / (half_saturation + food)
    eaten <- (attack * biomass) %*% preference
    net <- efficiency * attack * food - maintenance
    p <- net * (net > 0)
    d <- mortality + c(eaten[4:6], 0, 0, 0) + (p - net)
    growth <- kappa * p[small]
    maturing <- c(maturation(p[1], d[1], log_size_ratio[1]), maturation(p[4], d[4], log_size_ratio[2]))
    enlarging <- c(maturation(growth[1], d[2], log_size_ratio[3]), maturation(growth[2], d[5], log_size_ratio[4]))
    j <- biomass[juvenile]
    a <- biomass[small]
    b <- biomass[large]
    leaving <- enlarging + d[small]
    list(c(turnover * (capacity - resource) - resource * eaten[1:3],
           (p[juvenile] - maturing - d[juvenile]) * j,
           maturing * j + (growth - leaving) * a,
           enlarging * a - d[large] * b,
           (p[small] - growth) * a - leaving * small_store,
           enlarging * small_store + p[large] * b - d[large] * large_store)[in_state_order])
  }
}
