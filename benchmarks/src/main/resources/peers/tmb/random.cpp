// All populations, with their effects drawn from one normal distribution.
#include <TMB.hpp>

#include "population.hpp"

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_IVECTOR(years);  // of each population, whose rows follow one another in the next three
  DATA_VECTOR(size);
  DATA_VECTOR(production);
  DATA_VECTOR(covariate);
  DATA_SCALAR(shape);
  PARAMETER_VECTOR(log_k);
  PARAMETER_VECTOR(log_r);
  PARAMETER_VECTOR(log_sigma);
  PARAMETER_VECTOR(theta);
  PARAMETER(mu);
  PARAMETER(log_tau);

  Type nll = -dnorm(theta, mu, exp(log_tau), true).sum();
  for (int i = 0, first = 0; i < years.size(); first += years(i++)) {
    nll += population_nll<Type>(size.segment(first, years(i)), production.segment(first, years(i)),
                                covariate.segment(first, years(i)), shape,
                                log_k(i), log_r(i), log_sigma(i), theta(i));
  }
  return nll;
}
