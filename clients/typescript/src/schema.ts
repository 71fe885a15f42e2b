// Made by `make generated` from openapi/openapi.json.

export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description What to draw, and how to send it. */
        SampleRequest: {
            /** @description The law, its parameters and its method. */
            distribution: components["schemas"]["Distribution"];
            /**
             * @description The number of draws (rows).
             * @default 1
             */
            n?: number | bigint | string;
            /** @description 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh. */
            seed?: number | bigint | string;
            /**
             * @description An independent sequence under the same seed.
             * @default 0
             */
            stream?: number | bigint | string;
            /**
             * @description The index of the first draw.
             * @default 0
             */
            offset?: number | bigint | string;
            /**
             * @description The source of uniforms.
             * @default philox
             * @enum {string}
             */
            generator?: "philox" | "pcg64" | "mt19937" | "mt19937_python" | "mt19937_r" | "mrg32k3a" | "mcg16807" | "mcg397204094" | "mcg950706376" | "mcg16807_shuffled" | "mcg397204094_shuffled" | "mcg950706376_shuffled" | "gfsr" | "ufpg";
            /**
             * @description How the uniforms are spread.
             * @default random
             * @enum {string}
             */
            design?: "random" | "antithetic" | "latin_hypercube" | "sobol" | "halton";
            /** @description The rows of the whole Latin hypercube. Left out, it is offset + n. */
            total?: number | bigint | string;
            /**
             * @description The same draws, narrowed. Left out, it is float64 or int64.
             * @enum {string}
             */
            dtype?: "float64" | "float32" | "int64" | "int32";
            /** @description In place of seed: where a sequential generator carries on from. */
            state?: string | number[];
            /**
             * @description Add a sequential generator's state.
             * @default false
             */
            return_state?: boolean;
            /**
             * @description The reply's format. Left out, `Accept` chooses, and else it is json.
             * @enum {string}
             */
            format?: "json" | "ndjson" | "csv" | "raw" | "npy" | "arrow";
        };
        /** @description The values, and all that is needed to draw them again. */
        SampleReply: {
            /** @description The request with its seed, defaults and method filled in. */
            recipe: components["schemas"]["SampleRequest"];
            /** @description `[n]`, or `[n, k]` for rows of k values. */
            shape: number[];
            dtype: ("float64" | "float32" | "int64" | "int32" | "text") | "mixed";
            /** @description Decimal text from 2^53 up. */
            next_offset: number | string;
            /** @description False for an approximate method. */
            exact: boolean;
            /** @description True if every machine gives these values. */
            portable: boolean;
            columns?: string[];
            column_dtypes?: ("float64" | "float32" | "int64" | "int32" | "text")[];
            values: (number | string)[] | (number | string)[][];
            /** @description If `return_state` asked for it. */
            state?: unknown;
        };
        /** @description A law to be described from theory. */
        DescribeRequest: {
            /** @description The law and its parameters. */
            distribution: components["schemas"]["Distribution"];
            /**
             * @description The probabilities whose quantiles are wanted.
             * @default [
             *       0.01,
             *       0.05,
             *       0.1,
             *       0.25,
             *       0.5,
             *       0.75,
             *       0.9,
             *       0.95,
             *       0.99
             *     ]
             */
            quantiles?: number[];
        };
        /** @description A law from theory. One of several columns has its figures in `columns`. */
        Description: {
            name: string;
            type: ("real" | "integer" | "text") | null;
            support: {
                min: number | string | null;
                max: number | string | null;
            } | null;
            mean: number | null;
            sd: number | null;
            variance: number | null;
            /** @description For each probability p, the least x with P(X <= x) >= p. */
            quantiles: {
                [key: string]: number | string | null;
            } | null;
            curve: {
                /**
                 * @description density: a line, with y for each unit of x. mass: a bar of height y at each x.
                 * @enum {string}
                 */
                kind: "density" | "mass";
                x: (number | string)[];
                y: number[];
                /**
                 * @description log: x is spaced geometrically, so plot x times y on a log axis.
                 * @enum {string}
                 */
                scale: "linear" | "log";
                /** @description Point masses that a density leaves out. */
                atoms: {
                    x: (number | string)[];
                    y: number[];
                } | null;
                /** @description The probability that is not shown. */
                outside: number;
            } | null;
            /** @description Those given, the defaults, and those derived. */
            parameters: {
                [key: string]: unknown;
            };
            columns: {
                name: string | null;
                type: ("real" | "integer" | "text") | null;
                support: {
                    min: number | string | null;
                    max: number | string | null;
                } | null;
                mean: number | null;
                sd: number | null;
                variance: number | null;
                /** @description For each probability p, the least x with P(X <= x) >= p. */
                quantiles: {
                    [key: string]: number | string | null;
                } | null;
                curve: {
                    /**
                     * @description density: a line, with y for each unit of x. mass: a bar of height y at each x.
                     * @enum {string}
                     */
                    kind: "density" | "mass";
                    x: (number | string)[];
                    y: number[];
                    /**
                     * @description log: x is spaced geometrically, so plot x times y on a log axis.
                     * @enum {string}
                     */
                    scale: "linear" | "log";
                    /** @description Point masses that a density leaves out. */
                    atoms: {
                        x: (number | string)[];
                        y: number[];
                    } | null;
                    /** @description The probability that is not shown. */
                    outside: number;
                } | null;
            }[] | null;
        };
        /** @description What to draw, and the figures that are wanted in place of the values. */
        SummaryRequest: {
            /** @description The law, its parameters and its method. */
            distribution: components["schemas"]["Distribution"];
            /**
             * @description The number of draws (rows).
             * @default 1
             */
            n?: number | bigint | string;
            /** @description 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh. */
            seed?: number | bigint | string;
            /**
             * @description An independent sequence under the same seed.
             * @default 0
             */
            stream?: number | bigint | string;
            /**
             * @description The index of the first draw.
             * @default 0
             */
            offset?: number | bigint | string;
            /**
             * @description The source of uniforms.
             * @default philox
             * @enum {string}
             */
            generator?: "philox" | "pcg64" | "mt19937" | "mt19937_python" | "mt19937_r" | "mrg32k3a" | "mcg16807" | "mcg397204094" | "mcg950706376" | "mcg16807_shuffled" | "mcg397204094_shuffled" | "mcg950706376_shuffled" | "gfsr" | "ufpg";
            /**
             * @description How the uniforms are spread.
             * @default random
             * @enum {string}
             */
            design?: "random" | "antithetic" | "latin_hypercube" | "sobol" | "halton";
            /** @description The rows of the whole Latin hypercube. Left out, it is offset + n. */
            total?: number | bigint | string;
            /**
             * @description The same draws, narrowed. Left out, it is float64 or int64.
             * @enum {string}
             */
            dtype?: "float64" | "float32" | "int64" | "int32";
            /** @description In place of seed: where a sequential generator carries on from. */
            state?: string | number[];
            /**
             * @description Add a sequential generator's state.
             * @default false
             */
            return_state?: boolean;
            /**
             * @description The histogram's number of bins, or its edges.
             * @default 50
             */
            bins?: number | number[];
            /** @description The histogram's ends. Left out, they are the least and greatest draw. */
            range?: number[];
            /**
             * @description The probabilities whose quantiles are wanted.
             * @default [
             *       0.01,
             *       0.05,
             *       0.1,
             *       0.25,
             *       0.5,
             *       0.75,
             *       0.9,
             *       0.95,
             *       0.99
             *     ]
             */
            quantiles?: number[];
            /**
             * @description A summary is always JSON.
             * @default json
             * @enum {string}
             */
            format?: "json";
        };
        /** @description Draws as figures. Those of several columns are in `columns`. */
        Summary: {
            name: string | null;
            type: ("real" | "integer" | "text") | null;
            mean: number | null;
            /** @description With n - 1 as the divisor. */
            sd: number | null;
            min: number | string | null;
            max: number | string | null;
            /** @description Exact, from all the draws. */
            quantiles: {
                [key: string]: number | string;
            } | null;
            histogram: {
                edges: (number | string)[];
                counts: number[];
                /** @description The draws below the first bin. */
                below: number;
                /** @description The draws above the last bin. */
                above: number;
            } | null;
            categories: {
                values: string[];
                counts: number[];
                /** @description The draws of any other text. */
                other: number;
            } | null;
            /** @description Posted to /v1/sample, it gives the draws. */
            recipe: {
                [key: string]: unknown;
            };
            count: number;
            exact: boolean;
            portable: boolean;
            /** @description A sequential generator's state, if it was asked for. */
            state: unknown;
            columns: {
                name: string | null;
                type: ("real" | "integer" | "text") | null;
                mean: number | null;
                /** @description With n - 1 as the divisor. */
                sd: number | null;
                min: number | string | null;
                max: number | string | null;
                /** @description Exact, from all the draws. */
                quantiles: {
                    [key: string]: number | string;
                } | null;
                histogram: {
                    edges: (number | string)[];
                    counts: number[];
                    /** @description The draws below the first bin. */
                    below: number;
                    /** @description The draws above the last bin. */
                    above: number;
                } | null;
                categories: {
                    values: string[];
                    counts: number[];
                    /** @description The draws of any other text. */
                    other: number;
                } | null;
            }[] | null;
            rank_correlation: {
                rows: number;
                matrix: (number | null)[][];
            } | null;
        };
        /** @description Every law, in alphabetical order. */
        Catalogue: {
            distributions: components["schemas"]["Entry"][];
        };
        /** @description A law in the catalogue. */
        Entry: {
            name: string;
            kind: string;
            summary: string;
            notes?: string;
            aliases: string[];
            parameters: {
                [key: string]: {
                    [key: string]: unknown;
                };
            };
            required: string[];
            forms: {
                required: string[];
                defaults: {
                    [key: string]: unknown;
                };
            }[];
            parameter_aliases: {
                [key: string]: string;
            };
            methods: string[];
            approximate_methods: string[];
            method_options: {
                [key: string]: {
                    [key: string]: {
                        [key: string]: unknown;
                    };
                };
            };
            example: {
                [key: string]: unknown;
            };
        };
        /** @description Every source of uniforms, the default first. */
        Generators: {
            generators: {
                name: string;
                description: string;
                sequential: boolean;
                jumps: boolean;
                period: string;
                bits: number;
                /** @description Both ends are included. From 2^53 up they are decimal text. */
                seed_range: {
                    min: number | string;
                    max: number | string;
                };
                /** @description Both ends are included. From 2^53 up they are decimal text. */
                stream_range: {
                    min: number | string;
                    max: number | string;
                };
                matches: string | null;
                warning: string | null;
            }[];
        };
        /** @description A probe's answer. */
        Status: {
            status: string;
        };
        /** @description An error, as in RFC 9457. */
        ProblemDetails: {
            type: string;
            title: string;
            status: number;
            detail: string;
            errors?: {
                pointer: string;
                detail: string;
            }[];
        };
        /** @description A law with its parameters, or the name of one with its defaults. */
        Distribution: components["schemas"]["DistributionObject"] | components["schemas"]["DistributionName"];
        /** @enum {string} */
        DistributionName: "bernoulli" | "beta" | "beta_binomial" | "binomial" | "categorical" | "cauchy" | "cdf_table" | "chi_square" | "empirical" | "erlang" | "exponential" | "f" | "gamma" | "generalized_pareto" | "geometric" | "gev" | "gumbel" | "histogram" | "hypergeometric" | "integer" | "inverse_gamma" | "inverse_gaussian" | "joint" | "laplace" | "log_logistic" | "log_uniform" | "logarithmic" | "logistic" | "lognormal" | "metalog" | "negative_binomial" | "noncentral_chi_square" | "noncentral_f" | "normal" | "pareto" | "pascal" | "pert" | "poisson" | "rayleigh" | "skew_normal" | "student_t" | "three_point" | "triangular" | "uniform" | "von_mises" | "weibull" | "zipf";
        DistributionObject: components["schemas"]["BernoulliDistribution"] | components["schemas"]["BetaDistribution"] | components["schemas"]["BetaBinomialDistribution"] | components["schemas"]["BinomialDistribution"] | components["schemas"]["CategoricalDistribution"] | components["schemas"]["CauchyDistribution"] | components["schemas"]["CdfTableDistribution"] | components["schemas"]["ChiSquareDistribution"] | components["schemas"]["EmpiricalDistribution"] | components["schemas"]["ErlangDistribution"] | components["schemas"]["ExponentialDistribution"] | components["schemas"]["FDistribution"] | components["schemas"]["GammaDistribution"] | components["schemas"]["GeneralizedParetoDistribution"] | components["schemas"]["GeometricDistribution"] | components["schemas"]["GevDistribution"] | components["schemas"]["GumbelDistribution"] | components["schemas"]["HistogramDistribution"] | components["schemas"]["HypergeometricDistribution"] | components["schemas"]["IntegerDistribution"] | components["schemas"]["InverseGammaDistribution"] | components["schemas"]["InverseGaussianDistribution"] | components["schemas"]["JointDistribution"] | components["schemas"]["LaplaceDistribution"] | components["schemas"]["LogLogisticDistribution"] | components["schemas"]["LogUniformDistribution"] | components["schemas"]["LogarithmicDistribution"] | components["schemas"]["LogisticDistribution"] | components["schemas"]["LognormalDistribution"] | components["schemas"]["MetalogDistribution"] | components["schemas"]["NegativeBinomialDistribution"] | components["schemas"]["NoncentralChiSquareDistribution"] | components["schemas"]["NoncentralFDistribution"] | components["schemas"]["NormalDistribution"] | components["schemas"]["ParetoDistribution"] | components["schemas"]["PascalDistribution"] | components["schemas"]["PertDistribution"] | components["schemas"]["PoissonDistribution"] | components["schemas"]["RayleighDistribution"] | components["schemas"]["SkewNormalDistribution"] | components["schemas"]["StudentTDistribution"] | components["schemas"]["ThreePointDistribution"] | components["schemas"]["TriangularDistribution"] | components["schemas"]["UniformDistribution"] | components["schemas"]["VonMisesDistribution"] | components["schemas"]["WeibullDistribution"] | components["schemas"]["ZipfDistribution"];
        /**
         * bernoulli
         * @description One yes-or-no trial: 1 with probability p, else 0.
         * @example {
         *       "name": "bernoulli",
         *       "p": 0.3
         *     }
         */
        BernoulliDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "bernoulli";
            /** @description The probability of a 1. */
            p: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            };
        };
        /**
         * beta
         * @description A proportion or probability, or any quantity between two bounds.
         *
         *     Give one set of parameters: (alpha, beta, min=0, max=1) or (quantiles, min=0, max=1).
         * @example {
         *       "name": "beta",
         *       "alpha": 2,
         *       "beta": 5
         *     }
         */
        BetaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "beta";
            /** @description The shape that pulls the mass towards max. */
            alpha?: number | number[];
            /** @description The shape that pulls the mass towards min. */
            beta?: number | number[];
            /**
             * @description The lower end.
             * @default 0
             */
            min?: number | number[];
            /**
             * @description The upper end.
             * @default 1
             */
            max?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization" | "rejection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization" | "rejection";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * beta_binomial
         * @description The successes in trials that share an unknown, beta-distributed probability of success.
         * @example {
         *       "name": "beta_binomial",
         *       "trials": 20,
         *       "alpha": 2,
         *       "beta": 5
         *     }
         */
        BetaBinomialDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "beta_binomial";
            /** @description The number of trials. */
            trials: number | bigint | string;
            /** @description The shape that pulls the count towards trials. */
            alpha: number;
            /** @description The shape that pulls the count towards 0. */
            beta: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            };
        };
        /**
         * binomial
         * @description The number of successes in a fixed number of independent trials.
         * @example {
         *       "name": "binomial",
         *       "trials": 20,
         *       "p": 0.3
         *     }
         */
        BinomialDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "binomial";
            /** @description The number of trials. */
            trials: (number | bigint | string) | (number | bigint | string)[];
            /** @description The probability of success in each trial. */
            p: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ratio_of_uniforms" | "chop_down" | "chop_down_mode" | "patchwork" | "alias" | "convolution") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ratio_of_uniforms" | "chop_down" | "chop_down_mode" | "patchwork" | "alias" | "convolution";
            };
        };
        /**
         * categorical
         * @description One of a list of values, numbers or text, each as likely as its weight.
         *
         *     Use it for a loaded die, a choice among scenarios or any finite table. Whole numbers are drawn as integers, and text stays text even if it looks like a number. It replaces NumPy's `choice(values, p=weights)`; for a choice without replacement, see `subset`.
         * @example {
         *       "name": "categorical",
         *       "weights": [
         *         5,
         *         3,
         *         2
         *       ]
         *     }
         */
        CategoricalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "categorical";
            /** @description The relative chance of each value. Left out, the values are equally likely. */
            weights?: number[];
            /** @description All numbers or all text. Left out, they are 0, 1, 2... */
            values?: number[] | string[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "alias") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "alias";
            };
        };
        /**
         * cauchy
         * @description A bell curve with tails so heavy that it has no mean: the ratio of two normals.
         *
         *     loc is the median, and the quartiles lie scale to either side of it.
         *
         *     Give one set of parameters: (loc=0, scale=1) or (quantiles).
         * @example {
         *       "name": "cauchy",
         *       "loc": 0,
         *       "scale": 2
         *     }
         */
        CauchyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "cauchy";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * cdf_table
         * @description The law whose CDF passes through the given points.
         *
         *     Use it for a table of percentiles, or a CDF that was computed elsewhere. x is interpolated against the CDF: by straight lines, by the monotone cubic `pchip`, or by Akima's cubic as in IMSL, which is refused for a table where it turns back. A repeated x is an atom, and a repeated cdf a gap. With straight lines it replaces NumPy's `interp(random(n), cdf, x)`.
         * @example {
         *       "name": "cdf_table",
         *       "x": [
         *         0,
         *         5,
         *         8,
         *         20
         *       ],
         *       "cdf": [
         *         0,
         *         0.25,
         *         0.75,
         *         1
         *       ]
         *     }
         */
        CdfTableDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "cdf_table";
            /** @description The values, in rising order. */
            x: number[];
            /** @description The chance of a value up to each x, rising from 0 to 1. */
            cdf: number[];
            /**
             * @description The curve between points.
             * @default linear
             * @enum {string}
             */
            interpolation?: "linear" | "pchip" | "akima";
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * chi_square
         * @description The sum of df squared standard normals.
         * @example {
         *       "name": "chi_square",
         *       "df": 4
         *     }
         */
        ChiSquareDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "chi_square";
            /** @description The degrees of freedom, which need not be whole. */
            df: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "rejection" | "convolution" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "rejection" | "convolution" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * empirical
         * @description One of the observations in a data set, each equally likely.
         *
         *     Use it to bootstrap, or to replay measured values without assuming a shape. Only observed values are drawn, as integers if all are whole; `cdf_table` and `histogram` fill in between them. It replaces NumPy's `choice(data)`.
         * @example {
         *       "name": "empirical",
         *       "data": [
         *         3.1,
         *         4.7,
         *         4.7,
         *         5.2,
         *         9.8
         *       ]
         *     }
         */
        EmpiricalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "empirical";
            /** @description The observations, in any order. Nulls are skipped. */
            data: (number | null)[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "alias") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "alias";
            };
        };
        /**
         * erlang
         * @description The sum of a whole number of exponential stages: a gamma law with a whole shape.
         *
         *     Give one set of parameters: (shape, scale=1) or (shape, rate).
         * @example {
         *       "name": "erlang",
         *       "shape": 3,
         *       "rate": 0.5
         *     }
         */
        ErlangDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "erlang";
            /** @description The number of stages. */
            shape: (number | bigint | string) | (number | bigint | string)[];
            /** @description The mean of one stage. */
            scale?: number | number[];
            /** @description 1 / scale. */
            rate?: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "rejection" | "convolution") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "rejection" | "convolution";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * exponential
         * @description The waiting time between events that happen at a constant rate.
         *
         *     Give one set of parameters: (rate=1) or (mean).
         * @example {
         *       "name": "exponential",
         *       "rate": 0.5
         *     }
         */
        ExponentialDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "exponential";
            /** @description Events per unit of time. */
            rate?: number | number[];
            /** @description The mean waiting time, 1 / rate. */
            mean?: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * f
         * @description The ratio of two independent variance estimates.
         *
         *     Give one set of parameters: (df1, df2) or (quantiles).
         * @example {
         *       "name": "f",
         *       "df1": 5,
         *       "df2": 20
         *     }
         */
        FDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "f";
            /** @description The numerator's degrees of freedom. */
            df1?: number | number[];
            /** @description The denominator's degrees of freedom. */
            df2?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * gamma
         * @description A positive, right-skewed quantity, such as the wait for several events at a constant rate.
         *
         *     Give one set of parameters: (shape, scale=1) or (shape, rate) or (mean, sd) or (quantiles).
         * @example {
         *       "name": "gamma",
         *       "shape": 2,
         *       "scale": 3
         *     }
         */
        GammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "gamma";
            /** @description The larger it is, the more symmetric the law. */
            shape?: number | number[];
            /** @description The mean is shape times scale. */
            scale?: number | number[];
            /** @description 1 / scale. */
            rate?: number | number[];
            /** @description The mean. */
            mean?: number | number[];
            /** @description The standard deviation. */
            sd?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "rejection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "rejection";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * generalized_pareto
         * @description The values that exceed a high threshold, loc. At shape 0 their excess is exponential.
         *
         *     Give one set of parameters: (shape, loc=0, scale=1) or (shape, quantiles).
         * @example {
         *       "name": "generalized_pareto",
         *       "shape": 0.2,
         *       "loc": 100,
         *       "scale": 10
         *     }
         */
        GeneralizedParetoDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "generalized_pareto";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /** @description Above 0 the upper tail is heavy, and below 0 it has an end. */
            shape: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * geometric
         * @description The trials up to and including the first success, or with start 0 the failures before it.
         * @example {
         *       "name": "geometric",
         *       "p": 0.2
         *     }
         */
        GeometricDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "geometric";
            /** @description The probability of success in each trial. */
            p: number | number[];
            /**
             * @description The smallest value: 1 counts trials, and 0 counts failures.
             * @default 1
             */
            start?: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            };
        };
        /**
         * gev
         * @description The largest of many values: Gumbel at shape 0, Fréchet above it, reversed Weibull below it.
         *
         *     The shape has the opposite sign to the c of SciPy's genextreme.
         *
         *     Give one set of parameters: (shape, loc=0, scale=1) or (shape, quantiles).
         * @example {
         *       "name": "gev",
         *       "shape": 0.1,
         *       "loc": 30,
         *       "scale": 5
         *     }
         */
        GevDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "gev";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /** @description Above 0 the upper tail is heavy, and below 0 it has an end. */
            shape: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * gumbel
         * @description The largest of many values with light tails: a year's highest flood. loc is the mode.
         *
         *     Give one set of parameters: (loc=0, scale=1) or (quantiles).
         * @example {
         *       "name": "gumbel",
         *       "loc": 30,
         *       "scale": 5
         *     }
         */
        GumbelDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "gumbel";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * histogram
         * @description A bin chosen by its weight, and a value uniform within it.
         *
         *     Use it when data come already binned. A weight is the bin's count or probability, not its height, which matters when bins differ in width. It draws from what NumPy's `histogram` returns, and replaces SciPy's `rv_histogram`.
         * @example {
         *       "name": "histogram",
         *       "edges": [
         *         0,
         *         10,
         *         20,
         *         50
         *       ],
         *       "weights": [
         *         5,
         *         3,
         *         2
         *       ]
         *     }
         */
        HistogramDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "histogram";
            /** @description The edges of the bins, in rising order. */
            edges: number[];
            /** @description The relative chance of each bin: one fewer than the edges. */
            weights: number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * hypergeometric
         * @description The number of successes in a sample drawn without replacement.
         * @example {
         *       "name": "hypergeometric",
         *       "population": 1200,
         *       "successes": 500,
         *       "draws": 300
         *     }
         */
        HypergeometricDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "hypergeometric";
            /** @description The number of items. */
            population: (number | bigint | string) | (number | bigint | string)[];
            /** @description How many of the items count as a success. */
            successes: (number | bigint | string) | (number | bigint | string)[];
            /** @description How many items are drawn. */
            draws: (number | bigint | string) | (number | bigint | string)[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ratio_of_uniforms" | "chop_down" | "chop_down_mode" | "patchwork" | "alias") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ratio_of_uniforms" | "chop_down" | "chop_down_mode" | "patchwork" | "alias";
            };
        };
        /**
         * integer
         * @description Every integer from min to max, both included, is equally likely.
         * @example {
         *       "name": "integer",
         *       "min": 1,
         *       "max": 6
         *     }
         */
        IntegerDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "integer";
            /** @description The smallest value. */
            min: (number | bigint | string) | (number | bigint | string)[];
            /** @description The largest value, which can be drawn. */
            max: (number | bigint | string) | (number | bigint | string)[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "rejection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "rejection";
            };
        };
        /**
         * inverse_gamma
         * @description scale divided by a gamma variate: the usual prior for an unknown variance.
         *
         *     Give one set of parameters: (shape, scale=1) or (quantiles).
         * @example {
         *       "name": "inverse_gamma",
         *       "shape": 5,
         *       "scale": 8
         *     }
         */
        InverseGammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "inverse_gamma";
            /** @description The tail's exponent: the smaller, the heavier the tail. */
            shape?: number;
            /** @description The mode is scale / (shape + 1). */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * inverse_gaussian
         * @description The time that a Brownian motion with drift takes to reach a level. NumPy calls it wald.
         *
         *     Give one set of parameters: (mean, shape) or (quantiles).
         * @example {
         *       "name": "inverse_gaussian",
         *       "mean": 2,
         *       "shape": 5
         *     }
         */
        InverseGaussianDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "inverse_gaussian";
            /** @description The mean. */
            mean?: number;
            /** @description The variance is mean^3 / shape. */
            shape?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * joint
         * @description A table of named columns, each with its own law: a whole model's inputs in one request.
         *
         *     Without a copula the columns are independent, and each one's values depend on its name, not on the other columns. A law of rows gives the columns name.0, name.1 and so on.
         * @example {
         *       "name": "joint",
         *       "columns": {
         *         "cost": {
         *           "name": "lognormal",
         *           "mean": 20,
         *           "sd": 8
         *         },
         *         "delays": {
         *           "name": "poisson",
         *           "mean": 2
         *         }
         *       }
         *     }
         */
        JointDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "joint";
            /** @description The law of each column, by name, in the order of the columns. */
            columns: {
                [key: string]: components["schemas"]["Distribution"];
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "by_column" | "inversion") | {
                /** @enum {string} */
                name: "auto" | "by_column" | "inversion";
            };
        };
        /**
         * laplace
         * @description A sharp peak with an exponential tail on each side: the difference of two waiting times.
         *
         *     Give one set of parameters: (loc=0, scale=1) or (quantiles).
         * @example {
         *       "name": "laplace",
         *       "loc": 0,
         *       "scale": 2
         *     }
         */
        LaplaceDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "laplace";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * log_logistic
         * @description A positive quantity whose logarithm is logistic: like the lognormal, with power tails.
         *
         *     Give one set of parameters: (shape, scale=1) or (quantiles).
         * @example {
         *       "name": "log_logistic",
         *       "shape": 5,
         *       "scale": 10
         *     }
         */
        LogLogisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "log_logistic";
            /** @description The tails' exponent: the smaller, the heavier the tails. */
            shape?: number;
            /** @description The median. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * log_uniform
         * @description Every order of magnitude from min to max is equally likely: learning rates, vague priors.
         *
         *     Give one set of parameters: (min, max) or (quantiles).
         * @example {
         *       "name": "log_uniform",
         *       "min": 0.001,
         *       "max": 10
         *     }
         */
        LogUniformDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "log_uniform";
            /** @description The lower end. */
            min?: number;
            /** @description The upper end. */
            max?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * logarithmic
         * @description A count k from 1 up, with a chance in proportion to p^k / k: the individuals of a species.
         * @example {
         *       "name": "logarithmic",
         *       "p": 0.8
         *     }
         */
        LogarithmicDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "logarithmic";
            /** @description The nearer to 1, the longer the tail. */
            p: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "two_stage") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "two_stage";
            };
        };
        /**
         * logistic
         * @description A bell curve with exponential tails: the log-odds of a uniform variate.
         *
         *     Give one set of parameters: (loc=0, scale=1) or (quantiles).
         * @example {
         *       "name": "logistic",
         *       "loc": 5,
         *       "scale": 2
         *     }
         */
        LogisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "logistic";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * lognormal
         * @description A positive, right-skewed quantity whose logarithm is normal: costs, sizes, durations.
         *
         *     Give one set of parameters: (log_mean=0, log_sd=1) or (mean, sd) or (quantiles).
         * @example {
         *       "name": "lognormal",
         *       "mean": 20,
         *       "sd": 8
         *     }
         */
        LognormalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "lognormal";
            /** @description The mean of the logarithm. */
            log_mean?: number | number[];
            /** @description The standard deviation of the logarithm. */
            log_sd?: number | number[];
            /** @description The mean of the values. */
            mean?: number | number[];
            /** @description The standard deviation of the values. */
            sd?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * metalog
         * @description A smooth law that passes through all of the given quantiles (Keelin, 2016).
         *
         *     It has a term for each quantile, and may be bounded on either side. Some sets of quantiles have no metalog, and are refused.
         * @example {
         *       "name": "metalog",
         *       "quantiles": {
         *         "0.1": 5,
         *         "0.5": 12,
         *         "0.9": 40
         *       },
         *       "min": 0,
         *       "max": 200
         *     }
         */
        MetalogDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "metalog";
            /** @description From 2 to 16 values by their cumulative probability. */
            quantiles: {
                [key: string]: number;
            };
            /** @description The lower bound, if there is one. */
            min?: number;
            /** @description The upper bound, if there is one. */
            max?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * negative_binomial
         * @description The failures before a number of successes. Also a count more spread out than the Poisson.
         *
         *     Give one set of parameters: (successes, p) or (mean, dispersion).
         * @example {
         *       "name": "negative_binomial",
         *       "successes": 5,
         *       "p": 0.3
         *     }
         */
        NegativeBinomialDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "negative_binomial";
            /** @description The successes to wait for, which need not be whole. */
            successes?: number | number[];
            /** @description The probability of success in each trial. */
            p?: number | number[];
            /** @description The mean. */
            mean?: number | number[];
            /** @description The variance is mean + mean^2 / dispersion. */
            dispersion?: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            };
        };
        /**
         * noncentral_chi_square
         * @description The sum of df squared normals whose means are not 0: a test's statistic under an effect.
         *
         *     Give one set of parameters: (df, noncentrality) or (quantiles).
         * @example {
         *       "name": "noncentral_chi_square",
         *       "df": 4,
         *       "noncentrality": 3
         *     }
         */
        NoncentralChiSquareDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "noncentral_chi_square";
            /** @description The degrees of freedom, which need not be whole. */
            df?: number;
            /** @description The sum of the squared means. */
            noncentrality?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * noncentral_f
         * @description The F ratio when the numerator carries an effect: the power of an analysis of variance.
         * @example {
         *       "name": "noncentral_f",
         *       "df1": 5,
         *       "df2": 20,
         *       "noncentrality": 3
         *     }
         */
        NoncentralFDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "noncentral_f";
            /** @description The numerator's degrees of freedom. */
            df1: number;
            /** @description The denominator's degrees of freedom. */
            df2: number;
            /** @description The sum of the numerator's squared means. */
            noncentrality: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * normal
         * @description The bell curve: the sum of many small, independent effects.
         *
         *     Give one set of parameters: (mean=0, sd=1) or (quantiles).
         * @example {
         *       "name": "normal",
         *       "mean": 100,
         *       "sd": 15
         *     }
         */
        NormalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "normal";
            /** @description The centre. */
            mean?: number | number[];
            /** @description The standard deviation. */
            sd?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "polar" | "convolution") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "polar" | "convolution";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * pareto
         * @description A power law from scale upwards: incomes, claim sizes, file sizes.
         *
         *     Give one set of parameters: (shape, scale=1) or (quantiles).
         * @example {
         *       "name": "pareto",
         *       "shape": 3,
         *       "scale": 1
         *     }
         */
        ParetoDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "pareto";
            /** @description The tail's exponent: the smaller, the heavier the tail. */
            shape?: number | number[];
            /** @description The smallest value. */
            scale?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * pascal
         * @description The trials up to and including a given number of successes.
         * @example {
         *       "name": "pascal",
         *       "successes": 3,
         *       "p": 0.4
         *     }
         */
        PascalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "pascal";
            /** @description The successes to wait for. */
            successes: (number | bigint | string) | (number | bigint | string)[];
            /** @description The probability of success in each trial. */
            p: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "characterization" | "convolution") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization" | "convolution";
            };
        };
        /**
         * pert
         * @description An estimate from its least, most likely and greatest value, smoother than the triangular.
         * @example {
         *       "name": "pert",
         *       "min": 5,
         *       "mode": 7,
         *       "max": 10
         *     }
         */
        PertDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "pert";
            /** @description The smallest value. */
            min: number | number[];
            /** @description The most likely value. */
            mode: number | number[];
            /** @description The largest value. */
            max: number | number[];
            /**
             * @description The weight of the mode. At 0 the law is uniform.
             * @default 4
             */
            shape?: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization" | "rejection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization" | "rejection";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * poisson
         * @description The number of events in a period, when they happen independently at a constant rate.
         * @example {
         *       "name": "poisson",
         *       "mean": 4
         *     }
         */
        PoissonDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "poisson";
            /** @description The expected number of events. */
            mean: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ratio_of_uniforms" | "chop_down" | "chop_down_mode" | "patchwork" | "alias" | "hybrid") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ratio_of_uniforms" | "chop_down" | "chop_down_mode" | "patchwork" | "alias" | "hybrid";
            };
        };
        /**
         * rayleigh
         * @description The length of a vector of two independent normals: wave heights, miss distances.
         * @example {
         *       "name": "rayleigh",
         *       "scale": 2
         *     }
         */
        RayleighDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "rayleigh";
            /**
             * @description The mode, which is the sd of each normal.
             * @default 1
             */
            scale?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * skew_normal
         * @description A bell curve that leans to one side (Azzalini, 1985). loc is not its mean.
         *
         *     Give one set of parameters: (shape, loc=0, scale=1) or (shape, quantiles).
         * @example {
         *       "name": "skew_normal",
         *       "shape": 4,
         *       "loc": 10,
         *       "scale": 3
         *     }
         */
        SkewNormalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "skew_normal";
            /** @description The location, which moves the law. */
            loc?: number;
            /** @description The spread, which stretches the law about loc. */
            scale?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /** @description The slant: 0 is the normal, and above 0 the right tail is longer. */
            shape: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * student_t
         * @description A bell curve with heavy tails: a normal whose spread is itself uncertain.
         *
         *     Give one set of parameters: (df, loc=0, scale=1) or (df, quantiles).
         * @example {
         *       "name": "student_t",
         *       "df": 5
         *     }
         */
        StudentTDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "student_t";
            /** @description The degrees of freedom. The fewer, the heavier the tails. */
            df: number | number[];
            /** @description The centre. */
            loc?: number | number[];
            /** @description The spread, which is less than the sd. */
            scale?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "polar" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "polar" | "characterization";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * three_point
         * @description An estimate from its least and most likely value and a high percentile, by default the 90th.
         *
         *     People judge a bad case better than the worst one. The max follows from the percentile.
         * @example {
         *       "name": "three_point",
         *       "min": 10,
         *       "mode": 12,
         *       "high": 20
         *     }
         */
        ThreePointDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "three_point";
            /** @description The smallest value. */
            min: number | number[];
            /** @description The most likely value. */
            mode: number | number[];
            /** @description The value that is not exceeded with probability p. */
            high: number | number[];
            /**
             * @description The probability of a value up to high.
             * @default 0.9
             */
            p?: number | number[];
            /**
             * @description The weight of the mode.
             * @default 3
             */
            shape?: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "characterization" | "rejection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "characterization" | "rejection";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * triangular
         * @description A density that rises in a straight line from min to mode, and falls in one to max.
         * @example {
         *       "name": "triangular",
         *       "min": 5,
         *       "mode": 7,
         *       "max": 10
         *     }
         */
        TriangularDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "triangular";
            /** @description The smallest value. */
            min: number | number[];
            /** @description The most likely value. */
            mode: number | number[];
            /** @description The largest value. */
            max: number | number[];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * uniform
         * @description Every value from min up to max is equally likely. It never gives max itself.
         *
         *     Give one set of parameters: (min=0, max=1) or (quantiles).
         * @example {
         *       "name": "uniform",
         *       "min": 0,
         *       "max": 10
         *     }
         */
        UniformDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "uniform";
            /** @description The lower end. */
            min?: number | number[];
            /** @description The upper end, which is never drawn. */
            max?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * von_mises
         * @description An angle in radians, with a bell curve about its mean direction.
         *
         *     The values lie within pi of the mean. They are not wrapped into [-pi, pi], as NumPy's are.
         *
         *     Give one set of parameters: (kappa, mean=0) or (quantiles).
         * @example {
         *       "name": "von_mises",
         *       "mean": 0,
         *       "kappa": 4
         *     }
         */
        VonMisesDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "von_mises";
            /** @description The mean direction. */
            mean?: number;
            /** @description The concentration: 0 is uniform, and 1 / sd^2 if large. */
            kappa?: number;
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * weibull
         * @description A lifetime whose failure rate falls (shape below 1) or rises (above 1) with age.
         *
         *     Give one set of parameters: (shape, scale=1) or (quantiles).
         * @example {
         *       "name": "weibull",
         *       "shape": 1.5,
         *       "scale": 10
         *     }
         */
        WeibullDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "weibull";
            /** @description The exponent of the cumulative hazard. */
            shape?: number | number[];
            /** @description The age by which 63.2% have failed. */
            scale?: number | number[];
            /** @description Two values by their cumulative probability: {"0.1": 5, "0.9": 40}. */
            quantiles?: {
                [key: string]: number;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact") | {
                /** @enum {string} */
                name: "auto" | "inversion";
            } | {
                /** @enum {string} */
                name: "ufp";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
                /**
                 * @description The uniforms a draw. With 1, the value never falls as the uniform rises.
                 * @default 1
                 */
                uniforms?: number;
            } | {
                /** @enum {string} */
                name: "ufp_exact";
                /**
                 * @description The number of cells of equal mass.
                 * @default 1024
                 */
                cells?: number;
            };
        };
        /**
         * zipf
         * @description A rank k, with a chance in proportion to k^-exponent: word counts, page hits, cache keys.
         *
         *     Without a max, an exponent below 1.47 overflows int64 too often, and is refused.
         * @example {
         *       "name": "zipf",
         *       "exponent": 1.2,
         *       "max": 1000
         *     }
         */
        ZipfDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "zipf";
            /** @description The larger it is, the more the first ranks dominate. */
            exponent: number;
            /** @description The last rank, if any. */
            max?: number | bigint | string;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "two_stage") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "two_stage";
            };
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
