// The prey-linked production model of docs/methods/production.md.
#pragma once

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
