// Generated from the kinds' descriptions by GeneratedFilesTest; see CONTRIBUTING.md.
declare namespace Tables {
  interface ByKind {
    "dependence": Dependence;
    "breeding": Breeding;
    "harvest": Harvest;
    "links": Links;
    "production": Production;
    "robustness": Robustness;
    "power": Power;
    "benefit": Benefit;
    "pairs": Pairs;
    "recruitment": Recruitment;
    "prey-availability": PreyAvailability;
    "decline": Decline;
    "community": Community;
    "recovery-cases": RecoveryCases;
    "recovery": Recovery;
  }

  interface Dependence {
    verdicts: { stock: string; name: string; years: number; effect: number | null; effect_se: number | null; effect_low: number | null; effect_high: number | null; verdict: string; p_value: number | null }[];
    prey: { stock: string; name: string; prey: string; role: string; effect: number | null; effect_se: number | null; effect_low: number | null; effect_high: number | null; verdict: string; p_value: number | null }[];
    forms: { stock: string; name: string; form: string; t_value: number | null; p_value: number | null; forecasts: number; mase: number | null; mase_without_prey: number | null; skill: number | null }[];
    comparison: { form: string; populations: number; positive: number; negative: number; mean_t_squared: number | null; hindcasts: number; improved: number; median_mase: number | null; median_mase_without_prey: number | null; median_skill: number | null }[];
    groups: { group: string; populations: number; effect: number | null; effect_se: number | null; effect_low: number | null; effect_high: number | null; verdict: string; p_value: number | null; tau: number | null }[];
  }

  interface Breeding {
    colonies: { stock: string; name: string; prey: string; status: string; years: number; scarce_years: number | null; largest_prey: number | null; drop: number | null; drop_low: number | null; drop_high: number | null; verdict: string | null; p_value: number | null; q_value: number | null; trend_p_value: number | null; autocorrelation: number | null; mean_scarce: number | null; mean_ample: number | null; best_threshold: number | null; threshold_low: number | null; threshold_high: number | null; threshold_bounded: boolean | null; reason: string | null }[];
    pooled: { colonies: number; prey: string; status: string; years: number; scarce_years: number | null; largest_prey: number | null; drop: number | null; drop_low: number | null; drop_high: number | null; verdict: string | null; p_value: number | null; q_value: number | null; trend_p_value: number | null; autocorrelation: number | null; mean_scarce: number | null; mean_ample: number | null; best_threshold: number | null; threshold_low: number | null; threshold_high: number | null; threshold_bounded: boolean | null; reason: string | null }[];
    observations: { stock: string; year: number; prey_share: number | null; success: number | null; fitted: number | null }[];
  }

  interface Harvest {
    stocks: { stock: string; status: string; years: number | null; start_year: number | null; largest: number | null; capacity: number | null; capacity_low: number | null; capacity_high: number | null; f_msy: number | null; f_msy_low: number | null; f_msy_high: number | null; f_current: number | null; sigma: number | null; rho: number | null; limit: number | null; hindcast_error: number | null; hindcast_bias: number | null; recent_productivity: number | null; recruitment_driven: boolean | null; catch_exceeds_size: number | null; limit_source: string | null; recent_catch: number | null; metric: string; unit: string; reason: string }[];
    history: { stock: string; year: number; size: number | null; hindcast: number | null }[];
    rules: { stock: string; rule: string; catch: number | null; catch_low: number | null; catch_high: number | null; catch_change: number | null; catch_change_low: number | null; catch_change_high: number | null; variability: number | null; closed: number | null; prey_left: number | null; prey_left_low: number | null; prey_left_high: number | null; below_third: number | null; risk: number | null; risk_recent: number | null; precautionary: boolean; efficient: boolean; recent_catch: number | null }[];
    trajectories: { stock: string; rule: string; year: number; size: number | null; size_low: number | null; size_high: number | null }[];
    predators: { stock: string; status: string; verdict: string; effect: number | null; effect_low: number | null; effect_high: number | null; modelled_share: number | null; statement: string }[];
    effects: { predator: string; prey: string; rule: string; prey_change: number | null; growth_change: number | null; growth_least: number | null; growth_most: number | null; production_most: number | null; capped: number | null; often_capped: boolean; on_all_prey: boolean; status: string; unit: string }[];
  }

  interface Links {
    links: { predator: string; prey: string; role: string; origin: string; diet_share: number | null; overlap: string; predator_name: string; prey_name: string }[];
    populations: { stock: string; name: string; status: string; reason: string | null; first_year: number | null; last_year: number | null; years: number; forage_share: number | null; important_share: number | null; primary_share: number | null }[];
    audit: { predator: string; prey: string | null; check: string; message: string }[];
  }

  interface Production {
    models: { model: string; populations: number; observations: number; parameters: number; nll: number | null; aic: number | null; aic_minus_base: number | null; positive: number | null; negative: number | null; mu: number | null; mu_se: number | null; tau: number | null; delta_aic: number | null; relative_likelihood: number | null }[];
    populations: { model: string; stock: string; name: string; r: number | null; capacity: number | null; sigma: number | null; theta: number | null; theta_se: number | null; influence: string | null; nll: number | null; penalised: boolean; shape: number | null; largest_size: number | null; unit: string }[];
    observations: { stock: string; year: number; size: number | null; production: number | null; catch: number | null; primary_prey: number | null; composite_prey: number | null; sst: number | null; primary_prey_z: number | null; composite_prey_z: number | null; sst_z: number | null }[];
  }

  interface Robustness {
    evidence: { stock: string; name: string; theta: number | null; theta_low: number | null; theta_high: number | null; verdict: string; p_value: number | null; q_value: number | null; shift_p_value: number | null; residual_autocorrelation: number | null; theta_se: number | null; influence: string; years: number; forage_share: number | null; above_capacity: number | null }[];
    lags: { stock: string; name: string; lag: number; theta: number | null; theta_se: number | null; influence: string; years: number }[];
    peels: { stock: string; name: string; peel: number; theta: number | null; theta_se: number | null; influence: string; years: number }[];
    diet: { intercept: number | null; slope: number | null; slope_se: number | null; p_value: number | null; populations: number; mean_share: number | null; residual_sd: number | null; t_critical: number | null }[];
  }

  interface Power {
    scenarios: { design: string; theta: number | null; sigma: number | null; runs: number; collapsed: number; unidentifiable: number; positive: number; negative: number; power: number | null; power_se: number | null; mean_theta: number | null }[];
    populations: { stock: string; name: string; design: string; theta: number | null; sigma: number | null; runs: number; collapsed: number; unidentifiable: number; positive: number; negative: number; power: number | null; power_se: number | null; mean_theta: number | null }[];
    examples: { stock: string; theta: number | null; sigma: number | null; iteration: number; year: number; size: number | null }[];
    estimates: { design: string; theta: number | null; sigma: number | null; bin_low: number | null; bin_high: number | null; count: number }[];
  }

  interface Benefit {
    gains: { stock: string; name: string; prey_change: number | null; gain: number | null; gain_low: number | null; gain_high: number | null; capped: boolean; verdict: string }[];
    prey: { stock: string; name: string; last_year: number; share_of_max: number | null; below_one_third: boolean | null; recent_exploitation_rate: number | null; predators: number; predator_stocks: string; exploitation_source: string | null; catch_over_spawners: number | null }[];
    prey_status: { stock: string; name: string; year: number; b_over_bmsy: number | null; overfished: boolean }[];
  }

  interface Pairs {
    regressions: { predator: string; prey: string; group: string; status: string; n: number; first_year: number | null; last_year: number | null; slope: number | null; intercept: number | null; std_slope: number | null; std_lower: number | null; std_upper: number | null; r_squared: number | null; p_value: number | null; direction: string | null; predator_name: string; prey_name: string }[];
    summary: { group: string; pairs: number; fitted: number; positive_slopes: number; significant_positive: number; significant_negative: number; upper_above_half: number }[];
    trends: { predator: string; status: string; n: number; first_year: number | null; last_year: number | null; slope: number | null; p_value: number | null; direction: string | null; name: string }[];
  }

  interface Recruitment {
    summary: { stock: string; status: string; n: number; first_year: number | null; last_year: number | null; autocorrelation: number | null; regimes: number | null; winner: string | null; name: string; linked_as_prey: boolean }[];
    models: { stock: string; model: string; parameters: number; deviance: number | null; aic: number | null; delta_aic: number | null; level: number | null; shape: number | null; sigma: number | null }[];
    regimes: { stock: string; regime: number; first_year: number; last_year: number; mean_log: number | null; sd_log: number | null }[];
  }

  interface PreyAvailability {
    stocks: { stock: string; status: string; n: number; curve: string | null; f_ref: number | null; f_source: string | null; length_q1: number | null; length_q2: number | null; length_q3: number | null; name: string }[];
    depletion: { stock: string; scenario: string; f_multiplier: number | null; size_class: string; median_biomass: number | null; ratio: number | null; ratio_p05: number | null; ratio_p95: number | null; share_below_half: number | null }[];
    predators: { stock: string; scenario: string; f_multiplier: number | null; predator_name: string; ratio: number | null; min_length_cm: number | null; max_length_cm: number | null }[];
    selectivity: { stock: string; age: number; length_cm: number | null; selectivity: number | null }[];
  }

  interface Decline {
    windows: { stock: string; years: number; start: number; period: number; biomass_ratio: number | null; predator_rate: number | null; forage_rate: number | null; included: boolean; cooks_distance: number | null; predator_size: number | null; forage_size: number | null; predator_exceeds_forage: boolean | null; name: string }[];
    series: { stock: string; year: number; relative_size: number | null; relative_smoothed: number | null; predator_rate: number | null; forage_rate: number | null; in_window: boolean }[];
    models: { model: string; n: number; b_intercept: number | null; b_predator: number | null; b_forage: number | null; b_interaction: number | null; se_intercept: number | null; se_predator: number | null; se_forage: number | null; se_interaction: number | null; p_intercept: number | null; p_predator: number | null; p_forage: number | null; p_interaction: number | null; adj_r2: number | null; aic: number | null; delta_aic: number | null; best: boolean }[];
    sensitivity: { method: string; shortest: number; longest: number; n: number; best_model: string | null; adj_r2: number | null }[];
  }

  interface Community {
    means: { direction: string; forage_fishing: number | null; predator_fishing: number | null; predator_biomass: number | null; predator_adults: number | null; predator_min: number | null; predator_max: number | null; forage_biomass: number | null; forage_juveniles: number | null; forage_resource: number | null; predator_yield: number | null; forage_yield: number | null; trend: number | null; persists: boolean; outcome: string }[];
    scenario: { start: string; forage_fishing: number | null; predator_fishing: number | null; predator_biomass: number | null; predator_adults: number | null; predator_min: number | null; predator_max: number | null; forage_biomass: number | null; forage_juveniles: number | null; forage_resource: number | null; predator_yield: number | null; forage_yield: number | null; trend: number | null; persists: boolean; outcome: string }[];
    thresholds: { forage_fishing: number | null; persistence_limit: number | null; recovery_limit: number | null; bistable: boolean; beyond_grid: boolean; rebuilt_limit: number | null }[];
    trajectory: { start: string; year: number; rs: number | null; rj: number | null; ra: number | null; sj: number | null; sa: number | null; sb: number | null; cj: number | null; ca: number | null; cb: number | null }[];
  }

  interface RecoveryCases {
    stocks: { stock: string; years: number; status: string; reference: number | null; reference_source: string | null; name: string }[];
    periods: { stock: string; start: number; end: number; recovered: boolean }[];
    pairs: { scheme: string; predator: string; prey: string; predator_start: number; prey_start: number; predator_end: number; prey_end: number; overlap: number; lag: number; pathway: string; settled: boolean; predator_name: string; prey_name: string }[];
    tests: { scheme: string; subset: string; cases: number; synchronous: number; predator_first: number; prey_first: number; chi2_two: number | null; p_two: number | null; chi2_three: number | null; p_three: number | null }[];
  }

  interface Recovery {
    equilibria: { state: string; h_x: number | null; h_p: number | null; status: string; prey: number | null; predator: number | null; characteristic_time: number | null; reactivity: number | null }[];
    strategies: { strategy: string; status: string; switch_time: number | null; return_time: number | null; volatility: number | null; prey_yield: number | null; predator_yield: number | null; total_yield: number | null; prey_yield_rate: number | null; predator_yield_rate: number | null }[];
    trajectories: { strategy: string; time: number | null; prey: number | null; predator: number | null }[];
    stability: { r_x: number | null; y: number | null; h_x: number | null; h_p: number | null; status: string; prey: number | null; predator: number | null; characteristic_time: number | null; reactivity: number | null }[];
    sensitivity: { depletion: number | null; r_x: number | null; attack: number | null; status: string; h_x: number | null; h_p: number | null; synchronous_time: number | null; predator_first_time: number | null; prey_first_time: number | null; synchronous_volatility: number | null; predator_first_volatility: number | null; prey_first_volatility: number | null; fastest: string | null; time_saved: number | null }[];
  }
}
