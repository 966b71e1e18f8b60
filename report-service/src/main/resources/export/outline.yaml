# What report.html says and shows of each kind, in order. Outline.java explains the fields.
papers:
  - name: Free et al. 2021
    citation: Free, Jensen and Hilborn (2021). Evaluating impacts of forage fish abundance on marine predators. Conservation Biology.
    doi: 10.1111/cobi.13709
    kinds:
      robustness:
        method: >-
          Each population's production model is refitted across a range of effects. Its 95% interval holds the effects
          that fit nearly as well as the best (profile likelihood). An effect is small if all of that interval lies
          within the smallest effect of interest. The adjusted p-value allows for testing many populations
          (Benjamini-Hochberg), and the shift test for runs of good and bad years. These checks are ForageWatch's
          additions to the paper's model.
        figures:
          - type: intervals
            title: The effect on each predator's production
            caption: >-
              Estimates with 95% intervals. At 0.25, production is 28% higher when the covariate (prey, unless the
              settings name temperature) is one standard deviation above its mean.
            rows: {table: evidence, sort: theta}
            label: [stock]
            series: [verdict]
            x: {column: theta, title: Effect θ (log production per standard deviation), reference: 0, limits: [-3, 3]}
            low: theta_low
            high: theta_high
          - type: points
            title: The effect against forage fish in the diet
            caption: If prey limits predators, those that eat more forage fish should lie higher. A diet sums separate estimates for each prey, so it can pass 100%.
            rows: {table: evidence, percent: [forage_share]}
            label: [stock]
            series: [verdict]
            x: {column: forage_share, title: Forage fish in the diet (%)}
            y: {column: theta, title: Effect θ (log production per standard deviation), reference: 0}
        tables:
          - title: The evidence, strongest first
            rows: {table: evidence, sort: p_value}
            columns: {stock: Predator, years: Years, theta: Effect θ, theta_low: 95% from, theta_high: 95% to, verdict: Verdict, q_value: Adjusted p, shift_p_value: Shift test p}
      production:
        method: >-
          Surplus production, the yearly change in size plus the catch, is fitted to a Pella-Tomlinson curve by maximum
          likelihood. Prey or temperature multiplies the curve by exp(θ × its standard score), with an effect for each
          population, or with effects drawn from one normal distribution. Models are compared by AIC with the best base
          model on the same years.
        figures:
          - type: bars
            title: Does prey or temperature improve the model?
            caption: Below zero, a model explains production better than the best base model, after paying for its extra parameters.
            rows: {table: models}
            label: [model]
            x: {column: aic_minus_base, title: AIC minus that of the best base model}
          - type: bars
            title: Populations by the influence of their main prey
            caption: Significant means more than 1.96 standard errors from zero; about 1 population in 20 would be so by chance.
            rows: {table: populations, where: {model: primary-prey-fixed}}
            label: [influence]
            x: {title: Populations}
        tables:
          - title: The models
            rows: {table: models}
            columns: {model: Model, populations: Populations, observations: Observations, parameters: Parameters, nll: Negative log-likelihood, aic_minus_base: AIC minus base, positive: Positive, negative: Negative}
      power:
        method: >-
          Each population is simulated with a known prey effect and refitted. Power is the share of usable runs that
          find a significant positive effect. The published design multiplies production by noise of a chosen size,
          sigma. The calibrated design adds noise as large as that in the population's own data.
        figures:
          - type: lines
            title: How often a true effect is found
            caption: The calibrated line is the one for data as noisy as these. At an effect of 0 it gives the rate of false positives. The dashes mark the customary aim of 80%.
            rows: {table: scenarios, percent: [power]}
            series: [design, sigma]
            x: {column: theta, title: True effect θ (log production per standard deviation)}
            y: {column: power, title: Power (% of usable runs), reference: 80}
        tables:
          - title: The scenarios
            rows: {table: scenarios, percent: [power, power_se]}
            columns: {design: Design, theta: True effect θ, sigma: Noise sigma, runs: Runs, collapsed: Collapsed, unidentifiable: Unidentifiable, power: Power (%), power_se: Standard error (%)}
      benefit:
        method: >-
          Each predator is projected with its fitted model at its recent exploitation rate, once with recent prey and
          once with more. The gain compares the two final sizes, and its interval comes from draws of the fitted
          parameters. This projection is ForageWatch's addition to the paper's model.
        figures:
          - type: intervals
            title: Projected gain from more prey
            caption: Estimates with 90% intervals. A prey_change of 0.25 is 25% more prey than in recent years.
            rows: {table: gains, prefer: {prey_change: "0.25"}, sort: gain, percent: [gain, gain_low, gain_high]}
            label: [stock]
            x: {column: gain, title: Change in the predator's final size (%), reference: 0, limits: [-100, 200]}
            low: gain_low
            high: gain_high
        tables:
          - title: The state of the prey, lowest first
            rows: {table: prey, sort: share_of_max, percent: [share_of_max, recent_exploitation_rate]}
            columns: {stock: Prey, last_year: Last year, share_of_max: Share of its maximum (%), below_one_third: Below a third, recent_exploitation_rate: Recent exploitation (% a year), predators: Predators}
      links:
        method: >-
          Curated links are used as given. Derived links join a predator to the stocks that are in its diet, share its
          range and cover enough of its years. Every link is audited against diet, range and length of series.
        figures:
          - type: intervals
            title: The years in which predator and prey are both known
            caption: From the first to the last such year of each population that is analysed; there may be gaps between.
            rows: {table: populations, where: {status: included}, sort: first_year}
            label: [stock]
            x: {title: Year}
            low: first_year
            high: last_year
        tables:
          - title: The links
            rows: {table: links, percent: [diet_share]}
            columns: {predator: Predator, prey: Prey, role: Role, origin: Origin, diet_share: Diet (%)}
          - title: Links to check
            rows: {table: audit}
            columns: {check: Check, message: What was found}
          - title: Predators left out
            rows: {table: populations, where: {status: excluded}}
            columns: {stock: Predator, reason: Why}

  - name: Hilborn et al. 2017
    citation: Hilborn et al. (2017). When does fishing forage species affect their predators? Fisheries Research.
    doi: 10.1016/j.fishres.2017.01.008
    kinds:
      pairs:
        method: >-
          For each link, the predator's yearly growth is regressed on the size of the prey by least squares. Slopes are
          in standard deviations, and so equal correlations. The p-values are not adjusted for the number of pairs.
        figures:
          - type: intervals
            title: The slope for each predator and prey
            caption: Estimates with confidence intervals at the level that alpha sets (95% for 0.05).
            rows: {table: regressions, sort: std_slope}
            label: [predator, prey]
            series: [direction]
            x: {column: std_slope, title: Slope (standard deviations), reference: 0}
            low: std_lower
            high: std_upper
        tables:
          - title: Pairs by group of predator
            rows: {table: summary}
            columns: {group: Group, pairs: Pairs, fitted: Fitted, positive_slopes: Positive slopes, significant_positive: Significantly positive, significant_negative: Significantly negative, upper_above_half: Interval reaches past 0.5}
      recruitment:
        method: >-
          Four models of each stock's log recruitment are ranked by AIC: chance alone, two curves on the spawning stock,
          and regimes with their own mean and variance, whose breaks are found by an exact search.
        figures:
          - type: bars
            title: Which model explains recruitment best?
            caption: Where regimes or chance win, they describe the series better than a curve on spawners does.
            rows: {table: summary, where: {status: ok}}
            label: [winner]
            x: {title: Stocks}
        tables:
          - title: The stocks
            rows: {table: summary}
            columns: {stock: Stock, status: Status, first_year: From, last_year: To, autocorrelation: Autocorrelation, regimes: Regimes, winner: Best model}
      prey-availability:
        method: >-
          An age-structured model of each prey stock replays its observed recruitment with and without fishing. Size
          classes are the quartiles of length in the unfished stock. Biomass is given against the unfished median. The
          model illustrates, and is not management advice.
        figures:
          - type: intervals
            title: Prey left under fishing, if recruitment does not depend on spawners
            caption: Medians, with the range of 90% of years. An f_multiplier of 1 is the stock's reference fishing mortality.
            rows: {table: depletion, where: {scenario: independent}, prefer: {f_multiplier: "1.0"}, percent: [ratio, ratio_p05, ratio_p95]}
            label: [stock, size_class]
            series: [stock]
            x: {column: ratio, title: Biomass (% of the unfished median), reference: 100, limits: [0, 300]}
            low: ratio_p05
            high: ratio_p95
          - type: intervals
            title: Prey left under fishing, if recruitment follows the spawners
            caption: The same, with recruitment on each stock's Beverton-Holt curve.
            rows: {table: depletion, where: {scenario: beverton_holt}, prefer: {f_multiplier: "1.0"}, percent: [ratio, ratio_p05, ratio_p95]}
            label: [stock, size_class]
            series: [stock]
            x: {column: ratio, title: Biomass (% of the unfished median), reference: 100, limits: [0, 300]}
            low: ratio_p05
            high: ratio_p95
        tables:
          - title: Prey left in the sizes that each predator eats, least first
            rows: {table: predators, where: {scenario: independent}, prefer: {f_multiplier: "1.0"}, sort: ratio, percent: [ratio]}
            columns: {stock: Prey, predator_name: Predator, min_length_cm: From (cm), max_length_cm: To (cm), ratio: Biomass (% of unfished)}

  - name: Soudijn et al. 2021
    citation: Soudijn, van Denderen, Heino, Dieckmann and de Roos (2021). Harvesting forage fish can prevent fishing-induced population collapses of large piscivorous fish. PNAS 118.
    doi: 10.1073/pnas.1917079118
    kinds:
      decline:
        method: >-
          Each predator's worst run of years is found. The log of its last size over its first is regressed on the mean
          exploitation of the predator in those years, on that of its prey, and on their product. A larger model is
          best only if its AIC is more than 2 below that of every smaller one.
        figures:
          - type: points
            title: Each predator's worst decline, against fishing of the predator
            caption: Lower points are deeper declines.
            rows: {table: windows, where: {included: "true"}, percent: [biomass_ratio, predator_rate]}
            label: [stock]
            x: {column: predator_rate, title: Exploitation of the predator (% a year)}
            y: {column: biomass_ratio, title: Size at the end (% of that at the start)}
          - type: points
            title: The same declines, against fishing of the prey
            caption: The models weigh both kinds of fishing at once, which neither chart does.
            rows: {table: windows, where: {included: "true"}, percent: [biomass_ratio, forage_rate]}
            label: [stock]
            x: {column: forage_rate, title: Exploitation of its prey (% a year)}
            y: {column: biomass_ratio, title: Size at the end (% of that at the start)}
        tables:
          - title: The models and their coefficients
            rows: {table: models}
            columns: {model: Model, n: Predators, b_predator: Predator fishing, b_forage: Prey fishing, b_interaction: Interaction, p_interaction: p of interaction, adj_r2: Adjusted r², aic: AIC, best: Best}
          - title: The declines, deepest first
            rows: {table: windows, sort: biomass_ratio, percent: [biomass_ratio, predator_rate, forage_rate]}
            columns: {stock: Predator, start: From, period: Years, biomass_ratio: Size at the end (%), predator_rate: Exploitation (% a year), forage_rate: Of its prey (% a year), included: In the models}
      community:
        method: >-
          A stage-structured model of Baltic cod, sprat and herring, and their food, is run over a grid of fishing
          mortalities, from abundant and from rare cod. Its biology stays Baltic whatever the dataset, so it
          illustrates a mechanism and forecasts nothing.
        figures:
          - type: lines
            title: Cod as fishing on it rises, starting from plenty
            caption: A line for each yearly fishing mortality on the forage fish. Where a line meets zero, cod collapses.
            rows: {table: means, where: {direction: up}}
            series: [forage_fishing]
            x: {column: predator_fishing, title: Fishing mortality on cod (a year)}
            y: {column: predator_biomass, title: Mean cod biomass (g in 333 litres)}
        tables:
          - title: The most fishing that cod withstands (mortality a year)
            rows: {table: thresholds}
            columns: {forage_fishing: Forage fishing, persistence_limit: Cod persists up to, recovery_limit: Cod recovers up to, bistable: Depends on the start, beyond_grid: Limit is past the grid}

  - name: Samhouri et al. 2017
    citation: Samhouri, Stier, Hennessey, Novak, Halpern and Levin (2017). Nature Ecology & Evolution 1, 0068.
    doi: 10.1038/s41559-016-0068
    kinds:
      recovery-cases:
        method: >-
          A case is a predator and a prey of it that were depleted at the same time. The ends of the two depletions give
          its pathway, and exact multinomial tests ask whether the pathways are equally common. Cases that share a stock
          are not independent, which the tests ignore.
        figures:
          - type: bars
            title: All cases, by which depletion ended first
            caption: Here the end of a series counts as the end of a depletion.
            rows: {table: pairs, prefer: {scheme: moderate}}
            label: [pathway]
            x: {title: Cases}
          - type: bars
            title: Settled cases only
            caption: Those in which the leading stock, or both for a joint recovery, was seen to recover.
            rows: {table: pairs, where: {settled: "true"}, prefer: {scheme: moderate}}
            label: [pathway]
            x: {title: Cases}
        tables:
          - title: Are the pathways equally common?
            rows: {table: tests}
            columns: {scheme: Scheme, subset: Cases counted, cases: Cases, synchronous: Together, predator_first: Predator first, prey_first: Prey first, p_two: "p, together or in turn", p_three: "p, three pathways"}
      recovery:
        method: >-
          A model of a fished predator and its fished prey starts at its depleted equilibrium. Both fisheries close
          together, or one after the other. The return time runs until both species stay near their unfished levels,
          and the overshoot is how far their sum passes its unfished level. This is a scenario, not a forecast.
        figures:
          - type: lines
            title: The predator after the first closure
            caption: For comparison, one line starts unfished and opens both fisheries.
            rows: {table: trajectories}
            series: [strategy]
            x: {column: time, title: Years}
            y: {column: predator, title: Predator biomass (model units)}
          - type: lines
            title: The prey after the first closure
            caption: The same runs.
            rows: {table: trajectories}
            series: [strategy]
            x: {column: time, title: Years}
            y: {column: prey, title: Prey biomass (model units)}
        tables:
          - title: The strategies
            rows: {table: strategies, percent: [volatility]}
            columns: {strategy: Strategy, status: Status, switch_time: Second closure (years), return_time: Return time (years), volatility: Overshoot (%), total_yield: Catch meanwhile (model units)}

words:
  verdict: {positive: Positive, negative: Negative, inconclusive: Inconclusive, small: Small}
  influence: {positive: Significantly positive, negative: Significantly negative, none: Not significant, unidentifiable: Unidentifiable}
  direction: {positive: Significantly positive, negative: Significantly negative, none: Not significant}
  model:
    base-1.00: Base, shape 1
    base-0.55: Base, shape 0.55
    base-0.20: Base, shape 0.2
    base-0.01: Base, shape 0.01
    primary-prey-fixed: Main prey, an effect each
    composite-prey-fixed: All prey, an effect each
    sst-fixed: Temperature, an effect each
    primary-prey-random: Main prey, effects pooled
    composite-prey-random: All prey, effects pooled
    sst-random: Temperature, effects pooled
    simple: Predator fishing only
    additive: Both, separately
    interaction: Both, interacting
  design: {published: Published, calibrated: Calibrated}
  check:
    prey-not-in-diet: Prey not in the diet
    no-overlap: Ranges do not overlap
    short-series: Short series
    region-only: Matched by region only
    ssb-as-size: Size is spawning biomass
  winner: {random: Chance alone, beverton_holt: "Spawners, Beverton-Holt", hockey_stick: "Spawners, hockey stick", regime_shift: Regimes}
  status: {ok: Analysed, too_few_years: Too few years, gaps: Has gaps, constant: Never varies, no_coexistence: No coexistence, not_recovered: Not recovered}
  size_class: {small: Small, small_medium: Small to medium, medium_large: Medium to large, large: Large, all: All sizes}
  pathway: {synchronous: Together, predator_first: Predator first, prey_first: Prey first}
  subset: {all: All, settled: Settled, without_species: Without the dropped species}
  strategy: {synchronous: Close both together, predator_first: Predator's fishery first, decline: Fishing begins, prey_first: Prey's fishery first}
