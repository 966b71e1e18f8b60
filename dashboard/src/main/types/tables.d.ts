/** The columns of each kind's tables that the views read. */
declare namespace Tables {
  /** A number that may be blank. */
  type Maybe = number | null;

  interface Link {
    predator: string;
    prey: string;
    role: string;
    origin: string;
    diet_share: Maybe;
    overlap: string;
  }

  interface Estimate {
    stock: string;
    theta: Maybe;
    theta_se: Maybe;
    influence: string | null;
  }

  interface Settled {
    h_x: number;
    h_p: number;
    status: string;
    prey: Maybe;
    predator: Maybe;
    characteristic_time: Maybe;
    reactivity: Maybe;
  }

  interface Evidence {
    stock: string;
    theta: Maybe;
    theta_low: Maybe;
    theta_high: Maybe;
    verdict: string;
    influence: string;
    forage_share: Maybe;
    p_value: Maybe;
    q_value: Maybe;
    shift_p_value: Maybe;
    residual_autocorrelation: Maybe;
  }

  interface Power {
    design: string;
    theta: number;
    sigma: Maybe;
    runs: number;
    collapsed: number;
    unidentifiable: number;
    power: Maybe;
    power_se: Maybe;
  }

  interface Gain {
    stock: string;
    prey_change: number;
    gain: Maybe;
    gain_low: Maybe;
    gain_high: Maybe;
    capped: boolean;
  }

  interface ByKind {
    links: {
      links: Link[];
      populations: {
        stock: string;
        status: string;
        reason: string | null;
        first_year: Maybe;
        last_year: Maybe;
        years: Maybe;
        forage_share: Maybe;
      }[];
      audit: { predator: string; prey: string | null; check: string; message: string }[];
    };
    production: {
      models: {
        model: string;
        populations: number;
        observations: number;
        parameters: number;
        nll: Maybe;
        aic: Maybe;
        aic_minus_base: Maybe;
        positive: Maybe;
        negative: Maybe;
      }[];
      populations: (Estimate & {
        model: string;
        r: Maybe;
        capacity: Maybe;
        shape: number;
        largest_size: number;
        unit: string;
      })[];
      observations: { stock: string; year: number; size: number; production: number; primary_prey: Maybe }[];
    };
    robustness: {
      evidence: Evidence[];
      lags: (Estimate & { lag: number })[];
      peels: (Estimate & { peel: number })[];
      diet: {
        intercept: number;
        slope: number;
        slope_se: number;
        p_value: Maybe;
        populations: number;
        mean_share: number;
        residual_sd: number;
        t_critical: number;
      }[];
    };
    power: {
      scenarios: Power[];
      populations: (Power & { stock: string })[];
      examples: { stock: string; theta: number; sigma: number; iteration: number; year: number; size: Maybe }[];
      estimates: { design: string; theta: number; sigma: Maybe; bin_low: number; bin_high: number; count: number }[];
    };
    benefit: {
      gains: Gain[];
      prey: {
        stock: string;
        last_year: number;
        share_of_max: Maybe;
        below_one_third: boolean | null;
        recent_exploitation_rate: Maybe;
        predators: number;
      }[];
      prey_status: { stock: string; year: number; b_over_bmsy: number }[];
    };
    pairs: {
      regressions: {
        predator: string;
        prey: string;
        status: string;
        n: number;
        std_slope: Maybe;
        std_lower: Maybe;
        std_upper: Maybe;
        r_squared: Maybe;
        p_value: Maybe;
        direction: string | null;
      }[];
      summary: {
        group: string;
        pairs: number;
        fitted: number;
        significant_positive: number;
        significant_negative: number;
        upper_above_half: number;
      }[];
      trends: { predator: string; first_year: Maybe; last_year: Maybe; slope: Maybe; direction: string | null }[];
    };
    recruitment: {
      summary: { stock: string; status: string; n: number; regimes: Maybe; winner: string | null }[];
      models: { stock: string; model: string; delta_aic: number; level: Maybe; shape: Maybe }[];
      regimes: { stock: string; regime: number; first_year: number; last_year: number; mean_log: number }[];
    };
    "prey-availability": {
      stocks: {
        stock: string;
        status: string;
        n: number;
        curve: string | null;
        f_ref: Maybe;
        f_source: string | null;
      }[];
      depletion: {
        stock: string;
        scenario: string;
        f_multiplier: number;
        size_class: string;
        ratio: Maybe;
        ratio_p05: Maybe;
        ratio_p95: Maybe;
      }[];
      predators: {
        stock: string;
        scenario: string;
        f_multiplier: number;
        predator_name: string;
        ratio: Maybe;
        min_length_cm: number;
        max_length_cm: number;
      }[];
      selectivity: { stock: string; age: number; length_cm: number; selectivity: number }[];
    };
    decline: {
      windows: {
        stock: string;
        start: number;
        period: number;
        biomass_ratio: number;
        predator_rate: number;
        forage_rate: number;
        included: boolean;
        predator_exceeds_forage: boolean | null;
      }[];
      series: {
        stock: string;
        year: number;
        relative_size: number;
        relative_smoothed: Maybe;
        predator_rate: number;
        forage_rate: number;
      }[];
      models: {
        model: string;
        n: number;
        b_intercept: number;
        b_predator: number;
        b_forage: Maybe;
        b_interaction: Maybe;
        p_interaction: Maybe;
        adj_r2: Maybe;
        delta_aic: Maybe;
        best: boolean;
      }[];
      sensitivity: { method: string; shortest: number; longest: number; best_model: string | null; adj_r2: Maybe }[];
    };
    community: {
      means: {
        direction: string;
        forage_fishing: number;
        predator_fishing: number;
        predator_biomass: number;
        outcome: string;
      }[];
      scenario: { start: string; forage_fishing: number; predator_fishing: number; outcome: string }[];
      thresholds: { forage_fishing: number; persistence_limit: Maybe; recovery_limit: Maybe; beyond_grid: boolean }[];
      trajectory: { start: string; year: number; cj: number; ca: number; cb: number }[];
    };
    recovery: {
      equilibria: (Settled & { state: string })[];
      stability: (Settled & { r_x: number; y: number })[];
      strategies: {
        strategy: string;
        status: string;
        switch_time: Maybe;
        return_time: Maybe;
        volatility: Maybe;
        total_yield: Maybe;
      }[];
      trajectories: { strategy: string; time: number; prey: number; predator: number }[];
      sensitivity: {
        depletion: number;
        r_x: number;
        attack: number;
        status: string;
        fastest: string | null;
        time_saved: Maybe;
      }[];
    };
    "recovery-cases": {
      periods: { stock: string; start: number; end: number; recovered: boolean }[];
      pairs: {
        scheme: string;
        predator: string;
        prey: string;
        predator_start: number;
        prey_start: number;
        predator_end: number;
        prey_end: number;
        pathway: string;
        settled: boolean;
      }[];
      tests: {
        scheme: string;
        subset: string;
        cases: number;
        synchronous: number;
        predator_first: number;
        prey_first: number;
        p_two: Maybe;
        p_three: Maybe;
      }[];
    };
  }
}
