// The prey-linked production model of docs/methods/production.md, as a TMB template.
#include <TMB.hpp>

// One population's negative log-likelihood, with the penalty on K.
template <class Type>
Type population_nll(vector<Type> size, vector<Type> production, vector<Type> covariate, Type shape,
                    Type log_k, Type log_r, Type log_sigma, Type theta) {
  // Written so that the power is taken of data alone, and stays off the tape.
  vector<Type> crowding = pow(size, shape) * exp(-shape * log_k);
  vector<Type> effect = theta * covariate;
  vector<Type> mean = exp(log_r) / shape * size * (Type(1) - crowding) * exp(effect);
  Type excess = exp(log_k) - Type(4.999);
  Type penalty = CppAD::CondExpGt(excess, Type(0), Type(0.01) * excess * excess, Type(0));
  // The method adds 1e-14 to the mean squared residual, so that a perfect fit has a finite likelihood.
  Type variance_floor = Type(size.size() * 1e-14 / 2) * exp(-2 * log_sigma);
  return penalty + variance_floor - dnorm(production, mean, exp(log_sigma), true).sum();
}

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_IVECTOR(years);  // of each population, whose rows follow one another in the next three
  DATA_VECTOR(size);
  DATA_VECTOR(production);
  DATA_VECTOR(covariate);
  DATA_SCALAR(shape);
  DATA_INTEGER(random_effects);
  PARAMETER_VECTOR(log_k);
  PARAMETER_VECTOR(log_r);
  PARAMETER_VECTOR(log_sigma);
  PARAMETER_VECTOR(theta);

  Type nll = 0;
  for (int i = 0, first = 0; i < years.size(); first += years(i++)) {
    nll += population_nll<Type>(size.segment(first, years(i)), production.segment(first, years(i)),
                                covariate.segment(first, years(i)), shape,
                                log_k(i), log_r(i), log_sigma(i), theta(i));
  }
  if (random_effects) {
    PARAMETER(mu);
    PARAMETER(log_tau);
    nll -= dnorm(theta, mu, exp(log_tau), true).sum();
  }
  return nll;
}
