// One population with an effect of its own. A base model maps theta to 0.
#include <TMB.hpp>

#include "population.hpp"

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(size);
  DATA_VECTOR(production);
  DATA_VECTOR(covariate);
  DATA_SCALAR(shape);
  PARAMETER(log_k);
  PARAMETER(log_r);
  PARAMETER(log_sigma);
  PARAMETER(theta);
  return population_nll(size, production, covariate, shape, log_k, log_r, log_sigma, theta);
}
