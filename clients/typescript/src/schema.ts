// Made by `make generated` from openapi/openapi.json.

type List<T> = ArrayLike<T> & Iterable<T> & object;

type NameOrFormula =
  | components["schemas"]["DistributionName"]
  | "row" | "pi" | "e"
  | `${number}`
  | `${string}${"(" | "[" | " " | "+" | "-" | "*" | "/" | "^" | "%" | "<" | ">" | "=" | '"'}${string}`;

export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * Atoms
         * @description Values that have a probability of their own.
         */
        Atoms: {
            x: (number | string)[];
            y: number[];
        };
        /**
         * Catalogue
         * @description Every distribution, in alphabetical order.
         */
        Catalogue: {
            distributions: components["schemas"]["Entry"][];
        };
        /**
         * Categories
         * @description The most frequent texts, in falling order.
         */
        Categories: {
            values: string[];
            counts: number[];
            /** @description The draws of any other text. */
            other: number;
        };
        /**
         * Curve
         * @description A distribution as points to plot.
         */
        Curve: {
            /**
             * @description density: a line, with y for each unit of x. mass: a bar of height y at each x.
             * @enum {string}
             */
            kind: "density" | "mass";
            x: (number | string)[];
            y: number[];
            /**
             * @description log: x is spaced geometrically, so plot x times y on a log axis.
             * @default linear
             * @enum {string}
             */
            scale: "linear" | "log";
            /** @description Point masses that a density leaves out. */
            atoms: components["schemas"]["Atoms"] | null;
            /** @description The probability that is not shown. */
            outside: number;
        };
        /**
         * DescribeRequest
         * @description A distribution to be described from theory.
         */
        DescribeRequest: {
            /** @description The distribution and its parameters. */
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
            /**
             * @description Values at which the density, CDF and sf are wanted.
             * @default []
             */
            at?: number[];
        };
        /**
         * Description
         * @description A distribution from theory. One of several columns has its figures in `columns`.
         */
        Description: {
            name: string;
            type: ("real" | "integer" | "text") | null;
            support: components["schemas"]["Support"] | null;
            mean: number | null;
            sd: number | null;
            variance: number | null;
            /** @description For each probability p, the least x with P(X <= x) >= p. */
            quantiles: {
                [key: string]: number | string | null;
            } | null;
            /** @description One for each value of `at`. */
            points: components["schemas"]["Point"][] | null;
            curve: components["schemas"]["Curve"] | null;
            /** @description Those given, the defaults, and those derived. */
            parameters: {
                [key: string]: unknown;
            };
            columns: components["schemas"]["Theory"][] | null;
        };
        /** @description An object with a `name` and that distribution's parameters, a bare name for its defaults, a formula such as `round(normal(20, 5))`, or a constant. */
        Distribution: components["schemas"]["ArmaDistribution"] | components["schemas"]["BernoulliDistribution"] | components["schemas"]["BetaDistribution"] | components["schemas"]["BetaBinomialDistribution"] | components["schemas"]["BinomialDistribution"] | components["schemas"]["BrownianDistribution"] | components["schemas"]["CategoricalDistribution"] | components["schemas"]["CauchyDistribution"] | components["schemas"]["CdfTableDistribution"] | components["schemas"]["ChiSquareDistribution"] | components["schemas"]["ContingencyTableDistribution"] | components["schemas"]["DensityDistribution"] | components["schemas"]["DirichletDistribution"] | components["schemas"]["EmpiricalDistribution"] | components["schemas"]["ErlangDistribution"] | components["schemas"]["ExponentialDistribution"] | components["schemas"]["FDistribution"] | components["schemas"]["FisherHypergeometricDistribution"] | components["schemas"]["FormulaDistribution"] | components["schemas"]["GammaDistribution"] | components["schemas"]["GeneralizedParetoDistribution"] | components["schemas"]["GeometricDistribution"] | components["schemas"]["GeometricBrownianDistribution"] | components["schemas"]["GevDistribution"] | components["schemas"]["GumbelDistribution"] | components["schemas"]["HistogramDistribution"] | components["schemas"]["HypergeometricDistribution"] | components["schemas"]["IntegerDistribution"] | components["schemas"]["InverseGammaDistribution"] | components["schemas"]["InverseGaussianDistribution"] | components["schemas"]["JointDistribution"] | components["schemas"]["KumaraswamyDistribution"] | components["schemas"]["LaplaceDistribution"] | components["schemas"]["LkjDistribution"] | components["schemas"]["LogLogisticDistribution"] | components["schemas"]["LogUniformDistribution"] | components["schemas"]["LogarithmicDistribution"] | components["schemas"]["LogisticDistribution"] | components["schemas"]["LognormalDistribution"] | components["schemas"]["MarkovChainDistribution"] | components["schemas"]["MetalogDistribution"] | components["schemas"]["MixtureDistribution"] | components["schemas"]["ModelDistribution"] | components["schemas"]["MultinomialDistribution"] | components["schemas"]["MultivariateFisherDistribution"] | components["schemas"]["MultivariateHypergeometricDistribution"] | components["schemas"]["MultivariateNormalDistribution"] | components["schemas"]["MultivariateTDistribution"] | components["schemas"]["MultivariateWalleniusDistribution"] | components["schemas"]["NegativeBinomialDistribution"] | components["schemas"]["NoncentralChiSquareDistribution"] | components["schemas"]["NoncentralFDistribution"] | components["schemas"]["NormalDistribution"] | components["schemas"]["OrderStatisticDistribution"] | components["schemas"]["OrnsteinUhlenbeckDistribution"] | components["schemas"]["OrthogonalDistribution"] | components["schemas"]["ParetoDistribution"] | components["schemas"]["PascalDistribution"] | components["schemas"]["PertDistribution"] | components["schemas"]["PoissonDistribution"] | components["schemas"]["PoissonProcessDistribution"] | components["schemas"]["RayleighDistribution"] | components["schemas"]["ResampleDistribution"] | components["schemas"]["ScipyAlphaDistribution"] | components["schemas"]["ScipyAnglitDistribution"] | components["schemas"]["ScipyArcsineDistribution"] | components["schemas"]["ScipyArgusDistribution"] | components["schemas"]["ScipyBernoulliDistribution"] | components["schemas"]["ScipyBetaDistribution"] | components["schemas"]["ScipyBetabinomDistribution"] | components["schemas"]["ScipyBetanbinomDistribution"] | components["schemas"]["ScipyBetaprimeDistribution"] | components["schemas"]["ScipyBinomDistribution"] | components["schemas"]["ScipyBoltzmannDistribution"] | components["schemas"]["ScipyBradfordDistribution"] | components["schemas"]["ScipyBurrDistribution"] | components["schemas"]["ScipyBurr12Distribution"] | components["schemas"]["ScipyCauchyDistribution"] | components["schemas"]["ScipyChiDistribution"] | components["schemas"]["ScipyChi2Distribution"] | components["schemas"]["ScipyCosineDistribution"] | components["schemas"]["ScipyCrystalballDistribution"] | components["schemas"]["ScipyDgammaDistribution"] | components["schemas"]["ScipyDlaplaceDistribution"] | components["schemas"]["ScipyDparetoLognormDistribution"] | components["schemas"]["ScipyDweibullDistribution"] | components["schemas"]["ScipyErlangDistribution"] | components["schemas"]["ScipyExponDistribution"] | components["schemas"]["ScipyExponnormDistribution"] | components["schemas"]["ScipyExponpowDistribution"] | components["schemas"]["ScipyExponweibDistribution"] | components["schemas"]["ScipyFDistribution"] | components["schemas"]["ScipyFatiguelifeDistribution"] | components["schemas"]["ScipyFiskDistribution"] | components["schemas"]["ScipyFoldcauchyDistribution"] | components["schemas"]["ScipyFoldnormDistribution"] | components["schemas"]["ScipyGammaDistribution"] | components["schemas"]["ScipyGausshyperDistribution"] | components["schemas"]["ScipyGenexponDistribution"] | components["schemas"]["ScipyGenextremeDistribution"] | components["schemas"]["ScipyGengammaDistribution"] | components["schemas"]["ScipyGenhalflogisticDistribution"] | components["schemas"]["ScipyGenhyperbolicDistribution"] | components["schemas"]["ScipyGeninvgaussDistribution"] | components["schemas"]["ScipyGenlogisticDistribution"] | components["schemas"]["ScipyGennormDistribution"] | components["schemas"]["ScipyGenparetoDistribution"] | components["schemas"]["ScipyGeomDistribution"] | components["schemas"]["ScipyGibratDistribution"] | components["schemas"]["ScipyGompertzDistribution"] | components["schemas"]["ScipyGumbelLDistribution"] | components["schemas"]["ScipyGumbelRDistribution"] | components["schemas"]["ScipyHalfcauchyDistribution"] | components["schemas"]["ScipyHalfgennormDistribution"] | components["schemas"]["ScipyHalflogisticDistribution"] | components["schemas"]["ScipyHalfnormDistribution"] | components["schemas"]["ScipyHypergeomDistribution"] | components["schemas"]["ScipyHypsecantDistribution"] | components["schemas"]["ScipyInvgammaDistribution"] | components["schemas"]["ScipyInvgaussDistribution"] | components["schemas"]["ScipyInvweibullDistribution"] | components["schemas"]["ScipyIrwinhallDistribution"] | components["schemas"]["ScipyJfSkewTDistribution"] | components["schemas"]["ScipyJohnsonsbDistribution"] | components["schemas"]["ScipyJohnsonsuDistribution"] | components["schemas"]["ScipyKappa3Distribution"] | components["schemas"]["ScipyKappa4Distribution"] | components["schemas"]["ScipyKsoneDistribution"] | components["schemas"]["ScipyKstwobignDistribution"] | components["schemas"]["ScipyLandauDistribution"] | components["schemas"]["ScipyLaplaceDistribution"] | components["schemas"]["ScipyLaplaceAsymmetricDistribution"] | components["schemas"]["ScipyLevyDistribution"] | components["schemas"]["ScipyLevyLDistribution"] | components["schemas"]["ScipyLoggammaDistribution"] | components["schemas"]["ScipyLogisticDistribution"] | components["schemas"]["ScipyLoglaplaceDistribution"] | components["schemas"]["ScipyLognormDistribution"] | components["schemas"]["ScipyLogserDistribution"] | components["schemas"]["ScipyLoguniformDistribution"] | components["schemas"]["ScipyLomaxDistribution"] | components["schemas"]["ScipyMaxwellDistribution"] | components["schemas"]["ScipyMielkeDistribution"] | components["schemas"]["ScipyMoyalDistribution"] | components["schemas"]["ScipyNakagamiDistribution"] | components["schemas"]["ScipyNbinomDistribution"] | components["schemas"]["ScipyNcfDistribution"] | components["schemas"]["ScipyNchypergeomFisherDistribution"] | components["schemas"]["ScipyNchypergeomWalleniusDistribution"] | components["schemas"]["ScipyNctDistribution"] | components["schemas"]["ScipyNcx2Distribution"] | components["schemas"]["ScipyNhypergeomDistribution"] | components["schemas"]["ScipyNormDistribution"] | components["schemas"]["ScipyNorminvgaussDistribution"] | components["schemas"]["ScipyParetoDistribution"] | components["schemas"]["ScipyPearson3Distribution"] | components["schemas"]["ScipyPlanckDistribution"] | components["schemas"]["ScipyPoissonDistribution"] | components["schemas"]["ScipyPoissonBinomDistribution"] | components["schemas"]["ScipyPowerlawDistribution"] | components["schemas"]["ScipyPowerlognormDistribution"] | components["schemas"]["ScipyPowernormDistribution"] | components["schemas"]["ScipyRandintDistribution"] | components["schemas"]["ScipyRayleighDistribution"] | components["schemas"]["ScipyRdistDistribution"] | components["schemas"]["ScipyRecipinvgaussDistribution"] | components["schemas"]["ScipyReciprocalDistribution"] | components["schemas"]["ScipyRelBreitwignerDistribution"] | components["schemas"]["ScipyRiceDistribution"] | components["schemas"]["ScipySemicircularDistribution"] | components["schemas"]["ScipySkellamDistribution"] | components["schemas"]["ScipySkewcauchyDistribution"] | components["schemas"]["ScipySkewnormDistribution"] | components["schemas"]["ScipyTDistribution"] | components["schemas"]["ScipyTrapezoidDistribution"] | components["schemas"]["ScipyTriangDistribution"] | components["schemas"]["ScipyTruncexponDistribution"] | components["schemas"]["ScipyTruncnormDistribution"] | components["schemas"]["ScipyTruncparetoDistribution"] | components["schemas"]["ScipyTruncweibullMinDistribution"] | components["schemas"]["ScipyTukeylambdaDistribution"] | components["schemas"]["ScipyUniformDistribution"] | components["schemas"]["ScipyVonmisesDistribution"] | components["schemas"]["ScipyVonmisesLineDistribution"] | components["schemas"]["ScipyWaldDistribution"] | components["schemas"]["ScipyWeibullMaxDistribution"] | components["schemas"]["ScipyWeibullMinDistribution"] | components["schemas"]["ScipyWrapcauchyDistribution"] | components["schemas"]["ScipyYulesimonDistribution"] | components["schemas"]["ScipyZipfDistribution"] | components["schemas"]["ScipyZipfianDistribution"] | components["schemas"]["SkewNormalDistribution"] | components["schemas"]["SphereDistribution"] | components["schemas"]["StableDistribution"] | components["schemas"]["StudentTDistribution"] | components["schemas"]["SubsetDistribution"] | components["schemas"]["SumDistribution"] | components["schemas"]["ThreePointDistribution"] | components["schemas"]["TriangularDistribution"] | components["schemas"]["TruncatedDistribution"] | components["schemas"]["UniformDistribution"] | components["schemas"]["VonMisesDistribution"] | components["schemas"]["WalleniusHypergeometricDistribution"] | components["schemas"]["WeibullDistribution"] | components["schemas"]["WishartDistribution"] | components["schemas"]["ZipfDistribution"] | NameOrFormula | number;
        /**
         * Entry
         * @description A distribution in the catalogue.
         */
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
            forms: components["schemas"]["ParameterSet"][];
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
            functions?: {
                [key: string]: string;
            };
        };
        /**
         * Exceedance
         * @description The share of the draws that are greater than a threshold.
         */
        Exceedance: {
            threshold: number | string;
            probability: number;
            /** @description Its standard error. Null under a design. */
            error: number | null;
        };
        /**
         * Fit
         * @description A distribution with its maximum-likelihood parameters.
         */
        Fit: {
            name: string;
            /** @description Ready to be drawn, as it is. */
            distribution: {
                [key: string]: unknown;
            };
            log_likelihood: number;
            aic: number;
            bic: number;
            /** @description The greatest distance between the CDFs of the data and the fit. */
            ks: number;
            /** @description Null where it is infinite, as when a value lies at an end of the support. */
            anderson_darling: number | null;
        };
        /**
         * FitRequest
         * @description Data, and the distributions to fit to them.
         */
        FitRequest: {
            /** @description The values. Null, NaN, NA and empty text count as missing. */
            data: (number | null)[];
            /** @description Left out, the common distributions that suit the data are tried. */
            candidates?: string[];
        };
        /**
         * Fits
         * @description Distributions fitted to data, best AIC first.
         */
        Fits: {
            /** @description The values that were fitted. */
            count: number;
            /** @description The entries that were left out as missing. */
            missing: number;
            fits: components["schemas"]["Fit"][];
            skipped: components["schemas"]["Skipped"][];
            /** @description Of the data, to plot the fits against. */
            histogram: components["schemas"]["Histogram"];
            /**
             * @description What is valid about the request, but probably not meant. Absent if none.
             * @default []
             */
            warnings?: string[];
            /** @description The column of a CSV that was fitted. */
            column: string | null;
            /** @description Those of a CSV that hold numbers. */
            columns: string[] | null;
        };
        /**
         * GeneratorEntry
         * @description A source of uniforms. `jumps` says whether an offset is free for a method that never rejects;
         *     `warning` is null unless the generator is statistically weak.
         */
        GeneratorEntry: {
            name: string;
            description: string;
            sequential: boolean;
            jumps: boolean;
            period: string;
            bits: number;
            seed_range: components["schemas"]["IntegerRange"];
            stream_range: components["schemas"]["IntegerRange"];
            matches: string | null;
            warning: string | null;
        };
        /**
         * Generators
         * @description Every source of uniforms, the default first.
         */
        Generators: {
            generators: components["schemas"]["GeneratorEntry"][];
        };
        /**
         * Histogram
         * @description Bin i counts edges[i] <= x < edges[i + 1]; the last bin also counts its upper edge, unless
         *     the edges were chosen for integers.
         */
        Histogram: {
            edges: (number | string)[];
            counts: number[];
            /** @description The draws below the first bin. */
            below: number;
            /** @description The draws above the last bin. */
            above: number;
        };
        /**
         * InputEffect
         * @description How one input bears on the output. Null marks what does not exist or cannot be estimated.
         */
        InputEffect: {
            name: string;
            /** @description Spearman's. */
            rank_correlation: number | null;
            /** @description The output's mean where the input is in its lowest tenth. */
            low: number | null;
            /** @description The same for its highest tenth. */
            high: number | null;
            /** @description Var(E[output | input]) / Var(output). */
            first_order: number | null;
            /** @description Sobol's total index. Null for an input that depends on another. */
            total: number | null;
        };
        /**
         * IntegerRange
         * @description Both ends are included. From 2^53 up they are decimal text.
         */
        IntegerRange: {
            min: number | string;
            max: number | string;
        };
        /**
         * Method
         * @description A method by name. A method with options declares them in a subclass.
         */
        Method: {
            name: string;
        };
        /**
         * ParameterSet
         * @description One way to give a distribution. Parameters that are in no set go with any of them.
         */
        ParameterSet: {
            required: string[];
            defaults: {
                [key: string]: unknown;
            };
        };
        /**
         * Point
         * @description A distribution's functions at one value. Null marks what is infinite or not known.
         */
        Point: {
            x: number | string;
            /** @description For a discrete distribution, P(X = x). */
            density: number | null;
            /** @description P(X <= x) */
            cdf: number | null;
            /** @description P(X > x) */
            sf: number | null;
        };
        /**
         * RankCorrelation
         * @description Spearman's, of the first `rows` rows; null for a constant, and for text but dates.
         */
        RankCorrelation: {
            rows: number;
            matrix: (number | null)[][];
        };
        /**
         * SampleReply
         * @description The values, and all that is needed to draw them again.
         * @example {
         *       "dtype": "float64",
         *       "exact": true,
         *       "next_offset": 5,
         *       "portable": true,
         *       "recipe": {
         *         "design": "random",
         *         "distribution": {
         *           "method": "inversion",
         *           "name": "gamma",
         *           "scale": 3,
         *           "shape": 2
         *         },
         *         "dtype": "float64",
         *         "generator": "philox",
         *         "n": 5,
         *         "offset": 0,
         *         "seed": 42,
         *         "stream": 0
         *       },
         *       "shape": [
         *         5
         *       ],
         *       "values": [
         *         9.292232652712134,
         *         14.291059922344623,
         *         2.8746846883527373,
         *         5.027908367745064,
         *         1.5588927541366926
         *       ]
         *     }
         */
        SampleReply: {
            /** @description The request with its seed, defaults and method filled in. */
            recipe: components["schemas"]["SampleRequest"];
            /** @description `[n]`, or `[n, k]` for rows of k values. */
            shape: number[];
            /** @enum {string} */
            dtype: "float64" | "float32" | "int64" | "int32" | "text" | "mixed";
            /** @description Decimal text from 2^53 up. */
            next_offset: number | string;
            /** @description False for an approximate method. */
            exact: boolean;
            /** @description True if every machine gives these values. */
            portable: boolean;
            /** @description What is valid but probably not meant, if anything. */
            warnings?: string[];
            /** @description If the columns have names. */
            columns?: string[];
            column_dtypes?: ("float64" | "float32" | "int64" | "int32" | "text")[];
            values: (number | string)[] | (number | string)[][];
            /** @description If `return_state` asked for it. */
            state?: string;
        };
        /**
         * SampleRequest
         * @description What to draw, and how to send it.
         */
        SampleRequest: {
            /** @description The distribution, its parameters and its method. */
            distribution: components["schemas"]["Distribution"];
            /**
             * @description The number of draws (rows).
             * @default 1
             */
            n?: number | bigint | string;
            /** @description 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh. */
            seed?: number | bigint | string;
            /**
             * @description An independent sequence under the same seed. Give each input its own: requests with the same seed and stream are strongly dependent.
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
            generator?: "philox" | "ars" | "pcg64" | "mt19937" | "mt19937_python" | "mt19937_r" | "mrg32k3a" | "mcg16807" | "mcg397204094" | "mcg950706376" | "mcg16807_shuffled" | "mcg397204094_shuffled" | "mcg950706376_shuffled" | "gfsr" | "ufpg";
            /**
             * @description How the uniforms are spread.
             * @default random
             * @enum {string}
             */
            design?: "random" | "antithetic" | "latin_hypercube" | "sobol" | "halton" | "permuted_halton";
            /** @description The rows of the whole Latin hypercube. Left out, it is offset + n. */
            total?: number | bigint | string;
            /** @description The same draws, narrowed. Left out, it is float64 or int64. */
            dtype?: ("float64" | "float32" | "int64" | "int32") | null;
            /** @description Round real values to this many decimal places, as `round` does. */
            decimals?: number;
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
            format?: "json" | "ndjson" | "csv" | "raw" | "npy" | "arrow" | "arrow_file" | "parquet";
            /**
             * @description In CSV, put a ' before text that a spreadsheet would run as a formula. Turn it off for a program.
             * @default true
             */
            csv_guard?: boolean;
        };
        /**
         * Sensitivity
         * @description The variables that draw and that an output depends on, largest `first_order` first.
         */
        Sensitivity: {
            output: string;
            inputs: components["schemas"]["InputEffect"][];
            /** @description The rows in which inputs were drawn again for `total`. */
            redrawn_rows: number;
        };
        /**
         * Skipped
         * @description A candidate that has no maximum-likelihood estimate for these data.
         */
        Skipped: {
            name: string;
            reason: string;
        };
        /**
         * Statistics
         * @description One column's draws.
         */
        Statistics: {
            name: string | null;
            type: ("real" | "integer" | "text") | null;
            mean: number | null;
            /** @description The standard error of the mean. Null under a design. */
            mean_error: number | null;
            /** @description With n - 1 as the divisor. */
            sd: number | null;
            min: number | string | null;
            max: number | string | null;
            /** @description Exact, from all the draws. */
            quantiles: {
                [key: string]: number | string;
            } | null;
            /** @description A 95% [low, high] for each true quantile. Null under a design, and an end is null where there are too few draws to bound it. */
            quantile_intervals: {
                [key: string]: (number | string | null)[];
            } | null;
            /** @description For each threshold. */
            exceedance: components["schemas"]["Exceedance"][] | null;
            /** @description For each tail level. */
            tail_means: components["schemas"]["TailMeans"][] | null;
            histogram: components["schemas"]["Histogram"] | null;
            categories: components["schemas"]["Categories"] | null;
        };
        /**
         * Status
         * @description A probe's answer.
         */
        Status: {
            status: string;
        };
        /**
         * Summary
         * @description Draws as figures. Those of several columns are in `columns`.
         */
        Summary: {
            name: string | null;
            type: ("real" | "integer" | "text") | null;
            mean: number | null;
            /** @description The standard error of the mean. Null under a design. */
            mean_error: number | null;
            /** @description With n - 1 as the divisor. */
            sd: number | null;
            min: number | string | null;
            max: number | string | null;
            /** @description Exact, from all the draws. */
            quantiles: {
                [key: string]: number | string;
            } | null;
            /** @description A 95% [low, high] for each true quantile. Null under a design, and an end is null where there are too few draws to bound it. */
            quantile_intervals: {
                [key: string]: (number | string | null)[];
            } | null;
            /** @description For each threshold. */
            exceedance: components["schemas"]["Exceedance"][] | null;
            /** @description For each tail level. */
            tail_means: components["schemas"]["TailMeans"][] | null;
            histogram: components["schemas"]["Histogram"] | null;
            categories: components["schemas"]["Categories"] | null;
            /** @description Posted to /v1/sample, it gives the draws. */
            recipe: {
                [key: string]: unknown;
            };
            count: number;
            exact: boolean;
            portable: boolean;
            /** @description A sequential generator's state, if it was asked for. */
            state: string | null;
            columns: components["schemas"]["Statistics"][] | null;
            /** @description Null for a long path, and for over 500 columns. */
            rank_correlation: components["schemas"]["RankCorrelation"] | null;
            sensitivity: components["schemas"]["Sensitivity"] | null;
            /**
             * @description What is valid about the request, but probably not meant. Absent if none.
             * @default []
             */
            warnings?: string[];
        };
        /**
         * SummaryRequest
         * @description What to draw, and the figures that are wanted in place of the values.
         */
        SummaryRequest: {
            /** @description The distribution, its parameters and its method. */
            distribution: components["schemas"]["Distribution"];
            /**
             * @description The number of draws (rows).
             * @default 1
             */
            n?: number | bigint | string;
            /** @description 0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh. */
            seed?: number | bigint | string;
            /**
             * @description An independent sequence under the same seed. Give each input its own: requests with the same seed and stream are strongly dependent.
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
            generator?: "philox" | "ars" | "pcg64" | "mt19937" | "mt19937_python" | "mt19937_r" | "mrg32k3a" | "mcg16807" | "mcg397204094" | "mcg950706376" | "mcg16807_shuffled" | "mcg397204094_shuffled" | "mcg950706376_shuffled" | "gfsr" | "ufpg";
            /**
             * @description How the uniforms are spread.
             * @default random
             * @enum {string}
             */
            design?: "random" | "antithetic" | "latin_hypercube" | "sobol" | "halton" | "permuted_halton";
            /** @description The rows of the whole Latin hypercube. Left out, it is offset + n. */
            total?: number | bigint | string;
            /** @description The same draws, narrowed. Left out, it is float64 or int64. */
            dtype?: ("float64" | "float32" | "int64" | "int32") | null;
            /** @description Round real values to this many decimal places, as `round` does. */
            decimals?: number;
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
             * @description Numbers or dates x, each to get P(X > x).
             * @default []
             */
            thresholds?: (number | string)[];
            /**
             * @description Probabilities above and below which the mean is wanted (CVaR).
             * @default []
             */
            tail_levels?: number[];
            /** @description A variable of a model, whose inputs are to be ranked by their effect. */
            sensitivity?: string;
            /**
             * @description A summary is always JSON.
             * @default json
             * @enum {string}
             */
            format?: "json";
        };
        /**
         * Support
         * @description Where the values lie. An infinite end is null.
         */
        Support: {
            min: number | string | null;
            max: number | string | null;
        };
        /**
         * TailMeans
         * @description The means of the quantile function above and below a level.
         */
        TailMeans: {
            level: number;
            /** @description The mean of the greatest 1 - level of the draws (CVaR). */
            upper: number;
            /** @description The mean of the rest. */
            lower: number;
        };
        /**
         * Theory
         * @description One number's distribution. Null marks what is undefined, infinite or not known.
         */
        Theory: {
            name: string | null;
            type: ("real" | "integer" | "text") | null;
            support: components["schemas"]["Support"] | null;
            mean: number | null;
            sd: number | null;
            variance: number | null;
            /** @description For each probability p, the least x with P(X <= x) >= p. */
            quantiles: {
                [key: string]: number | string | null;
            } | null;
            /** @description One for each value of `at`. */
            points: components["schemas"]["Point"][] | null;
            curve: components["schemas"]["Curve"] | null;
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
                /** @description A part of a formula's text: code points from 0, and its line and column from 1. */
                position?: {
                    start: number;
                    end: number;
                    line: number;
                    column: number;
                };
            }[];
            columns?: string[];
        };
        /** @enum {string} */
        DistributionName: "arma" | "bernoulli" | "beta" | "beta_binomial" | "binomial" | "brownian" | "categorical" | "cauchy" | "cdf_table" | "chi_square" | "contingency_table" | "density" | "dirichlet" | "empirical" | "erlang" | "exponential" | "f" | "fisher_hypergeometric" | "formula" | "gamma" | "generalized_pareto" | "geometric" | "geometric_brownian" | "gev" | "gumbel" | "histogram" | "hypergeometric" | "integer" | "inverse_gamma" | "inverse_gaussian" | "joint" | "kumaraswamy" | "laplace" | "lkj" | "log_logistic" | "log_uniform" | "logarithmic" | "logistic" | "lognormal" | "markov_chain" | "metalog" | "mixture" | "model" | "multinomial" | "multivariate_fisher" | "multivariate_hypergeometric" | "multivariate_normal" | "multivariate_t" | "multivariate_wallenius" | "negative_binomial" | "noncentral_chi_square" | "noncentral_f" | "normal" | "order_statistic" | "ornstein_uhlenbeck" | "orthogonal" | "pareto" | "pascal" | "pert" | "poisson" | "poisson_process" | "rayleigh" | "resample" | "scipy.alpha" | "scipy.anglit" | "scipy.arcsine" | "scipy.argus" | "scipy.bernoulli" | "scipy.beta" | "scipy.betabinom" | "scipy.betanbinom" | "scipy.betaprime" | "scipy.binom" | "scipy.boltzmann" | "scipy.bradford" | "scipy.burr" | "scipy.burr12" | "scipy.cauchy" | "scipy.chi" | "scipy.chi2" | "scipy.cosine" | "scipy.crystalball" | "scipy.dgamma" | "scipy.dlaplace" | "scipy.dpareto_lognorm" | "scipy.dweibull" | "scipy.erlang" | "scipy.expon" | "scipy.exponnorm" | "scipy.exponpow" | "scipy.exponweib" | "scipy.f" | "scipy.fatiguelife" | "scipy.fisk" | "scipy.foldcauchy" | "scipy.foldnorm" | "scipy.gamma" | "scipy.gausshyper" | "scipy.genexpon" | "scipy.genextreme" | "scipy.gengamma" | "scipy.genhalflogistic" | "scipy.genhyperbolic" | "scipy.geninvgauss" | "scipy.genlogistic" | "scipy.gennorm" | "scipy.genpareto" | "scipy.geom" | "scipy.gibrat" | "scipy.gompertz" | "scipy.gumbel_l" | "scipy.gumbel_r" | "scipy.halfcauchy" | "scipy.halfgennorm" | "scipy.halflogistic" | "scipy.halfnorm" | "scipy.hypergeom" | "scipy.hypsecant" | "scipy.invgamma" | "scipy.invgauss" | "scipy.invweibull" | "scipy.irwinhall" | "scipy.jf_skew_t" | "scipy.johnsonsb" | "scipy.johnsonsu" | "scipy.kappa3" | "scipy.kappa4" | "scipy.ksone" | "scipy.kstwobign" | "scipy.landau" | "scipy.laplace" | "scipy.laplace_asymmetric" | "scipy.levy" | "scipy.levy_l" | "scipy.loggamma" | "scipy.logistic" | "scipy.loglaplace" | "scipy.lognorm" | "scipy.logser" | "scipy.loguniform" | "scipy.lomax" | "scipy.maxwell" | "scipy.mielke" | "scipy.moyal" | "scipy.nakagami" | "scipy.nbinom" | "scipy.ncf" | "scipy.nchypergeom_fisher" | "scipy.nchypergeom_wallenius" | "scipy.nct" | "scipy.ncx2" | "scipy.nhypergeom" | "scipy.norm" | "scipy.norminvgauss" | "scipy.pareto" | "scipy.pearson3" | "scipy.planck" | "scipy.poisson" | "scipy.poisson_binom" | "scipy.powerlaw" | "scipy.powerlognorm" | "scipy.powernorm" | "scipy.randint" | "scipy.rayleigh" | "scipy.rdist" | "scipy.recipinvgauss" | "scipy.reciprocal" | "scipy.rel_breitwigner" | "scipy.rice" | "scipy.semicircular" | "scipy.skellam" | "scipy.skewcauchy" | "scipy.skewnorm" | "scipy.t" | "scipy.trapezoid" | "scipy.triang" | "scipy.truncexpon" | "scipy.truncnorm" | "scipy.truncpareto" | "scipy.truncweibull_min" | "scipy.tukeylambda" | "scipy.uniform" | "scipy.vonmises" | "scipy.vonmises_line" | "scipy.wald" | "scipy.weibull_max" | "scipy.weibull_min" | "scipy.wrapcauchy" | "scipy.yulesimon" | "scipy.zipf" | "scipy.zipfian" | "skew_normal" | "sphere" | "stable" | "student_t" | "subset" | "sum" | "three_point" | "triangular" | "truncated" | "uniform" | "von_mises" | "wallenius_hypergeometric" | "weibull" | "wishart" | "zipf";
        DistributionObject: components["schemas"]["ArmaDistribution"] | components["schemas"]["BernoulliDistribution"] | components["schemas"]["BetaDistribution"] | components["schemas"]["BetaBinomialDistribution"] | components["schemas"]["BinomialDistribution"] | components["schemas"]["BrownianDistribution"] | components["schemas"]["CategoricalDistribution"] | components["schemas"]["CauchyDistribution"] | components["schemas"]["CdfTableDistribution"] | components["schemas"]["ChiSquareDistribution"] | components["schemas"]["ContingencyTableDistribution"] | components["schemas"]["DensityDistribution"] | components["schemas"]["DirichletDistribution"] | components["schemas"]["EmpiricalDistribution"] | components["schemas"]["ErlangDistribution"] | components["schemas"]["ExponentialDistribution"] | components["schemas"]["FDistribution"] | components["schemas"]["FisherHypergeometricDistribution"] | components["schemas"]["FormulaDistribution"] | components["schemas"]["GammaDistribution"] | components["schemas"]["GeneralizedParetoDistribution"] | components["schemas"]["GeometricDistribution"] | components["schemas"]["GeometricBrownianDistribution"] | components["schemas"]["GevDistribution"] | components["schemas"]["GumbelDistribution"] | components["schemas"]["HistogramDistribution"] | components["schemas"]["HypergeometricDistribution"] | components["schemas"]["IntegerDistribution"] | components["schemas"]["InverseGammaDistribution"] | components["schemas"]["InverseGaussianDistribution"] | components["schemas"]["JointDistribution"] | components["schemas"]["KumaraswamyDistribution"] | components["schemas"]["LaplaceDistribution"] | components["schemas"]["LkjDistribution"] | components["schemas"]["LogLogisticDistribution"] | components["schemas"]["LogUniformDistribution"] | components["schemas"]["LogarithmicDistribution"] | components["schemas"]["LogisticDistribution"] | components["schemas"]["LognormalDistribution"] | components["schemas"]["MarkovChainDistribution"] | components["schemas"]["MetalogDistribution"] | components["schemas"]["MixtureDistribution"] | components["schemas"]["ModelDistribution"] | components["schemas"]["MultinomialDistribution"] | components["schemas"]["MultivariateFisherDistribution"] | components["schemas"]["MultivariateHypergeometricDistribution"] | components["schemas"]["MultivariateNormalDistribution"] | components["schemas"]["MultivariateTDistribution"] | components["schemas"]["MultivariateWalleniusDistribution"] | components["schemas"]["NegativeBinomialDistribution"] | components["schemas"]["NoncentralChiSquareDistribution"] | components["schemas"]["NoncentralFDistribution"] | components["schemas"]["NormalDistribution"] | components["schemas"]["OrderStatisticDistribution"] | components["schemas"]["OrnsteinUhlenbeckDistribution"] | components["schemas"]["OrthogonalDistribution"] | components["schemas"]["ParetoDistribution"] | components["schemas"]["PascalDistribution"] | components["schemas"]["PertDistribution"] | components["schemas"]["PoissonDistribution"] | components["schemas"]["PoissonProcessDistribution"] | components["schemas"]["RayleighDistribution"] | components["schemas"]["ResampleDistribution"] | components["schemas"]["ScipyAlphaDistribution"] | components["schemas"]["ScipyAnglitDistribution"] | components["schemas"]["ScipyArcsineDistribution"] | components["schemas"]["ScipyArgusDistribution"] | components["schemas"]["ScipyBernoulliDistribution"] | components["schemas"]["ScipyBetaDistribution"] | components["schemas"]["ScipyBetabinomDistribution"] | components["schemas"]["ScipyBetanbinomDistribution"] | components["schemas"]["ScipyBetaprimeDistribution"] | components["schemas"]["ScipyBinomDistribution"] | components["schemas"]["ScipyBoltzmannDistribution"] | components["schemas"]["ScipyBradfordDistribution"] | components["schemas"]["ScipyBurrDistribution"] | components["schemas"]["ScipyBurr12Distribution"] | components["schemas"]["ScipyCauchyDistribution"] | components["schemas"]["ScipyChiDistribution"] | components["schemas"]["ScipyChi2Distribution"] | components["schemas"]["ScipyCosineDistribution"] | components["schemas"]["ScipyCrystalballDistribution"] | components["schemas"]["ScipyDgammaDistribution"] | components["schemas"]["ScipyDlaplaceDistribution"] | components["schemas"]["ScipyDparetoLognormDistribution"] | components["schemas"]["ScipyDweibullDistribution"] | components["schemas"]["ScipyErlangDistribution"] | components["schemas"]["ScipyExponDistribution"] | components["schemas"]["ScipyExponnormDistribution"] | components["schemas"]["ScipyExponpowDistribution"] | components["schemas"]["ScipyExponweibDistribution"] | components["schemas"]["ScipyFDistribution"] | components["schemas"]["ScipyFatiguelifeDistribution"] | components["schemas"]["ScipyFiskDistribution"] | components["schemas"]["ScipyFoldcauchyDistribution"] | components["schemas"]["ScipyFoldnormDistribution"] | components["schemas"]["ScipyGammaDistribution"] | components["schemas"]["ScipyGausshyperDistribution"] | components["schemas"]["ScipyGenexponDistribution"] | components["schemas"]["ScipyGenextremeDistribution"] | components["schemas"]["ScipyGengammaDistribution"] | components["schemas"]["ScipyGenhalflogisticDistribution"] | components["schemas"]["ScipyGenhyperbolicDistribution"] | components["schemas"]["ScipyGeninvgaussDistribution"] | components["schemas"]["ScipyGenlogisticDistribution"] | components["schemas"]["ScipyGennormDistribution"] | components["schemas"]["ScipyGenparetoDistribution"] | components["schemas"]["ScipyGeomDistribution"] | components["schemas"]["ScipyGibratDistribution"] | components["schemas"]["ScipyGompertzDistribution"] | components["schemas"]["ScipyGumbelLDistribution"] | components["schemas"]["ScipyGumbelRDistribution"] | components["schemas"]["ScipyHalfcauchyDistribution"] | components["schemas"]["ScipyHalfgennormDistribution"] | components["schemas"]["ScipyHalflogisticDistribution"] | components["schemas"]["ScipyHalfnormDistribution"] | components["schemas"]["ScipyHypergeomDistribution"] | components["schemas"]["ScipyHypsecantDistribution"] | components["schemas"]["ScipyInvgammaDistribution"] | components["schemas"]["ScipyInvgaussDistribution"] | components["schemas"]["ScipyInvweibullDistribution"] | components["schemas"]["ScipyIrwinhallDistribution"] | components["schemas"]["ScipyJfSkewTDistribution"] | components["schemas"]["ScipyJohnsonsbDistribution"] | components["schemas"]["ScipyJohnsonsuDistribution"] | components["schemas"]["ScipyKappa3Distribution"] | components["schemas"]["ScipyKappa4Distribution"] | components["schemas"]["ScipyKsoneDistribution"] | components["schemas"]["ScipyKstwobignDistribution"] | components["schemas"]["ScipyLandauDistribution"] | components["schemas"]["ScipyLaplaceDistribution"] | components["schemas"]["ScipyLaplaceAsymmetricDistribution"] | components["schemas"]["ScipyLevyDistribution"] | components["schemas"]["ScipyLevyLDistribution"] | components["schemas"]["ScipyLoggammaDistribution"] | components["schemas"]["ScipyLogisticDistribution"] | components["schemas"]["ScipyLoglaplaceDistribution"] | components["schemas"]["ScipyLognormDistribution"] | components["schemas"]["ScipyLogserDistribution"] | components["schemas"]["ScipyLoguniformDistribution"] | components["schemas"]["ScipyLomaxDistribution"] | components["schemas"]["ScipyMaxwellDistribution"] | components["schemas"]["ScipyMielkeDistribution"] | components["schemas"]["ScipyMoyalDistribution"] | components["schemas"]["ScipyNakagamiDistribution"] | components["schemas"]["ScipyNbinomDistribution"] | components["schemas"]["ScipyNcfDistribution"] | components["schemas"]["ScipyNchypergeomFisherDistribution"] | components["schemas"]["ScipyNchypergeomWalleniusDistribution"] | components["schemas"]["ScipyNctDistribution"] | components["schemas"]["ScipyNcx2Distribution"] | components["schemas"]["ScipyNhypergeomDistribution"] | components["schemas"]["ScipyNormDistribution"] | components["schemas"]["ScipyNorminvgaussDistribution"] | components["schemas"]["ScipyParetoDistribution"] | components["schemas"]["ScipyPearson3Distribution"] | components["schemas"]["ScipyPlanckDistribution"] | components["schemas"]["ScipyPoissonDistribution"] | components["schemas"]["ScipyPoissonBinomDistribution"] | components["schemas"]["ScipyPowerlawDistribution"] | components["schemas"]["ScipyPowerlognormDistribution"] | components["schemas"]["ScipyPowernormDistribution"] | components["schemas"]["ScipyRandintDistribution"] | components["schemas"]["ScipyRayleighDistribution"] | components["schemas"]["ScipyRdistDistribution"] | components["schemas"]["ScipyRecipinvgaussDistribution"] | components["schemas"]["ScipyReciprocalDistribution"] | components["schemas"]["ScipyRelBreitwignerDistribution"] | components["schemas"]["ScipyRiceDistribution"] | components["schemas"]["ScipySemicircularDistribution"] | components["schemas"]["ScipySkellamDistribution"] | components["schemas"]["ScipySkewcauchyDistribution"] | components["schemas"]["ScipySkewnormDistribution"] | components["schemas"]["ScipyTDistribution"] | components["schemas"]["ScipyTrapezoidDistribution"] | components["schemas"]["ScipyTriangDistribution"] | components["schemas"]["ScipyTruncexponDistribution"] | components["schemas"]["ScipyTruncnormDistribution"] | components["schemas"]["ScipyTruncparetoDistribution"] | components["schemas"]["ScipyTruncweibullMinDistribution"] | components["schemas"]["ScipyTukeylambdaDistribution"] | components["schemas"]["ScipyUniformDistribution"] | components["schemas"]["ScipyVonmisesDistribution"] | components["schemas"]["ScipyVonmisesLineDistribution"] | components["schemas"]["ScipyWaldDistribution"] | components["schemas"]["ScipyWeibullMaxDistribution"] | components["schemas"]["ScipyWeibullMinDistribution"] | components["schemas"]["ScipyWrapcauchyDistribution"] | components["schemas"]["ScipyYulesimonDistribution"] | components["schemas"]["ScipyZipfDistribution"] | components["schemas"]["ScipyZipfianDistribution"] | components["schemas"]["SkewNormalDistribution"] | components["schemas"]["SphereDistribution"] | components["schemas"]["StableDistribution"] | components["schemas"]["StudentTDistribution"] | components["schemas"]["SubsetDistribution"] | components["schemas"]["SumDistribution"] | components["schemas"]["ThreePointDistribution"] | components["schemas"]["TriangularDistribution"] | components["schemas"]["TruncatedDistribution"] | components["schemas"]["UniformDistribution"] | components["schemas"]["VonMisesDistribution"] | components["schemas"]["WalleniusHypergeometricDistribution"] | components["schemas"]["WeibullDistribution"] | components["schemas"]["WishartDistribution"] | components["schemas"]["ZipfDistribution"];
        /**
         * arma
         * @description A stationary time series, each value a weighted sum of earlier values and of normal shocks.
         *
         *     With `y = x - mean` and shocks `e`, it is `y[t] = ar[0] y[t-1] + ar[1] y[t-2] + ... + e[t] + ma[0] e[t-1] + ...`, as in R's `arima.sim`. It is stationary from its first value, with no burn-in. For an ARIMA series, take its `cumsum` in a formula.
         * @example {
         *       "name": "arma",
         *       "steps": 12,
         *       "ar": [
         *         0.8
         *       ],
         *       "ma": [
         *         0.4
         *       ]
         *     }
         */
        ArmaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "arma";
            /** @description The number of values. */
            steps: number;
            /**
             * @description The weights of the earlier values, the latest first.
             * @default []
             */
            ar?: List<number>;
            /**
             * @description The weights of the earlier shocks, the latest first.
             * @default []
             */
            ma?: List<number>;
            /**
             * @description The mean of every value.
             * @default 0
             */
            mean?: number;
            /**
             * @description The sd of a shock, which is no more than that of a value.
             * @default 1
             */
            sd?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ziggurat") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ziggurat";
            };
        };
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
            p: number | List<number>;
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
            alpha?: number | List<number>;
            /** @description The shape that pulls the mass towards min. */
            beta?: number | List<number>;
            /**
             * @description The lower end.
             * @default 0
             */
            min?: number | List<number>;
            /**
             * @description The upper end.
             * @default 1
             */
            max?: number | List<number>;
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
            trials: (number | bigint | string) | List<number | bigint | string>;
            /** @description The probability of success in each trial. */
            p: number | List<number>;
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
         * brownian
         * @description A random walk in continuous time, whose steps are independent and normal.
         *
         *     Use it for errors that add up, or for a level that may go below 0. It replaces the `cumsum` of an array of normals.
         *
         *     Give one set of parameters: (steps, dt=1, drift=0, volatility=1, start=0) or (times, drift=0, volatility=1, start=0).
         * @example {
         *       "name": "brownian",
         *       "steps": 12,
         *       "drift": 0.1,
         *       "volatility": 2
         *     }
         */
        BrownianDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "brownian";
            /** @description The number of values, at the times dt, 2 dt and so on. */
            steps?: number;
            /** @description The time between two values. */
            dt?: number;
            /** @description The times of the values, in rising order. */
            times?: List<number>;
            /**
             * @description The mean change in a unit of time.
             * @default 0
             */
            drift?: number;
            /**
             * @description The sd of the change in a unit of time.
             * @default 1
             */
            volatility?: number;
            /**
             * @description The value at time 0.
             * @default 0
             */
            start?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ziggurat") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ziggurat";
            };
        };
        /**
         * categorical
         * @description One of a list of values, numbers or text, each as likely as its weight.
         *
         *     Use it for a loaded die, a choice among scenarios or any finite table. Integers are drawn as integers, and text stays text even if it looks like a number. It replaces NumPy's `choice(values, p=weights)`; for a choice without replacement, see `subset`.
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
            weights?: List<number>;
            /** @description All numbers or all text. Left out, they are 0, 1, 2... */
            values?: List<number> | List<string> | {
                integers: List<string>;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "alias" | "as_listed") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "alias" | "as_listed";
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
         * @description The distribution whose CDF passes through the given points.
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
            x: List<number>;
            /** @description The chance of a value up to each x, rising from 0 to 1. */
            cdf: List<number>;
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
            /** @description The degrees of freedom, which need not be an integer. */
            df: number | List<number>;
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
         * contingency_table
         * @description A two-way table of counts with these margins, where its rows and columns are independent.
         *
         *     Use it for the null distribution of Fisher's exact test, or of a chi-square with small counts. A draw is the table's rows, one after another.
         * @example {
         *       "name": "contingency_table",
         *       "row_sums": [
         *         12,
         *         8
         *       ],
         *       "column_sums": [
         *         5,
         *         6,
         *         9
         *       ]
         *     }
         */
        ContingencyTableDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "contingency_table";
            /** @description The total of each row of the table. */
            row_sums: List<number | bigint | string>;
            /** @description The total of each column. They have the same sum. */
            column_sums: List<number | bigint | string>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "bisection") | {
                /** @enum {string} */
                name: "auto" | "bisection";
            };
        };
        /**
         * density
         * @description The distribution whose density is a formula in x, which need not be normalised.
         *
         *     Use it for a posterior of one parameter, or a distribution that the catalogue lacks. It needs no hint of where the mass lies, and finds modes however narrow, jumps and poles. It replaces SciPy's `NumericalInversePolynomial`.
         *
         *     Give one set of parameters: (pdf, [min], [max], [breakpoints]) or (log_pdf, [min], [max], [breakpoints]).
         * @example {
         *       "name": "density",
         *       "pdf": "x^2 * exp(-x)",
         *       "min": 0
         *     }
         */
        DensityDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "density";
            /** @description The density, up to a constant factor. */
            pdf?: string;
            /** @description Its logarithm, up to a constant term. */
            log_pdf?: string;
            /** @description The smallest value. Left out, there is none. */
            min?: number;
            /** @description The largest value. Left out, there is none. */
            max?: number;
            /** @description Known poles, which saves finding them. */
            breakpoints?: List<number>;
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
         * dirichlet
         * @description Shares of a whole: a row of positive numbers that add up to 1.
         *
         *     Use it for uncertain proportions, such as market shares or the probabilities of a multinomial. Large alphas keep the shares near their means, and tiny ones give nearly all to one column. It replaces NumPy's `dirichlet`.
         * @example {
         *       "name": "dirichlet",
         *       "alpha": [
         *         2,
         *         3,
         *         5
         *       ]
         *     }
         */
        DirichletDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "dirichlet";
            /** @description The concentration of each column. Its mean share is in proportion to this. */
            alpha: List<number>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "characterization";
            };
        };
        /**
         * empirical
         * @description One of the observations in a data set, each equally likely.
         *
         *     Use it to bootstrap, or to replay measured values without assuming a shape. Only observed values are drawn, as int64 if all are integers; `cdf_table` and `histogram` fill in between them. It replaces NumPy's `choice(data)`.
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
            /** @description The observations, in any order. Null, NaN and NA are skipped. */
            data: List<number | string | null>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "alias" | "as_listed") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "alias" | "as_listed";
            };
        };
        /**
         * erlang
         * @description The sum of several exponential stages: a gamma distribution with an integer shape.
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
            shape: (number | bigint | string) | List<number | bigint | string>;
            /** @description The mean of one stage. */
            scale?: number | List<number>;
            /** @description 1 / scale. */
            rate?: number | List<number>;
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
            rate?: number | List<number>;
            /** @description The mean waiting time, 1 / rate. */
            mean?: number | List<number>;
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
            df1?: number | List<number>;
            /** @description The denominator's degrees of freedom. */
            df2?: number | List<number>;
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
         * fisher_hypergeometric
         * @description The successes in a biased sample whose items are taken independently, given its size.
         *
         *     Use it for a two-by-two table with fixed margins and a known odds ratio, as in the power of Fisher's exact test. If items compete, being taken one after another, use `wallenius_hypergeometric`. NumPy has no such distribution; it replaces SciPy's `nchypergeom_fisher`.
         * @example {
         *       "name": "fisher_hypergeometric",
         *       "population": 1200,
         *       "successes": 500,
         *       "draws": 300,
         *       "odds": 2.5
         *     }
         */
        FisherHypergeometricDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "fisher_hypergeometric";
            /** @description The number of items. */
            population: (number | bigint | string) | List<number | bigint | string>;
            /** @description How many of the items count as a success. */
            successes: (number | bigint | string) | List<number | bigint | string>;
            /** @description How many items are drawn. */
            draws: (number | bigint | string) | List<number | bigint | string>;
            /** @description The weight of a success over that of a failure. */
            odds: number | List<number>;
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
         * formula
         * @description Arithmetic on draws, as in `round(lognormal(mean=20, sd=5), 2)`.
         *
         *     Each call of a distribution is a new, independent draw, and its parameters may be formulas too. The text alone may stand wherever a distribution is expected.
         * @example {
         *       "name": "formula",
         *       "expression": "max(pert(8, 10, 16), pert(5, 9, 20)) + 2"
         *     }
         */
        FormulaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "formula";
            /** @description The formula. */
            expression: string;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "interpreter" | "table") | {
                /** @enum {string} */
                name: "auto" | "interpreter";
            } | {
                /** @enum {string} */
                name: "table";
                /**
                 * @description The size of the sample. The error falls as its square root.
                 * @default 1048576
                 */
                rows?: number;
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
            /** @description The larger it is, the more symmetric the distribution. */
            shape?: number | List<number>;
            /** @description The mean is shape times scale. */
            scale?: number | List<number>;
            /** @description 1 / scale. */
            rate?: number | List<number>;
            /** @description The mean. */
            mean?: number | List<number>;
            /** @description The standard deviation. */
            sd?: number | List<number>;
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
            p: number | List<number>;
            /**
             * @description The smallest value: 1 counts trials, and 0 counts failures.
             * @default 1
             */
            start?: number | List<number>;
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
         * geometric_brownian
         * @description A positive quantity whose logarithm is a Brownian motion: the Black-Scholes price of a share.
         *
         *     The mean grows at the rate `drift`, and the median at `drift - volatility^2 / 2`. To price an option, set `drift` to the risk-free rate less the dividend yield.
         *
         *     Give one set of parameters: (steps, dt=1, drift=0, volatility, start=1) or (times, drift=0, volatility, start=1).
         * @example {
         *       "name": "geometric_brownian",
         *       "steps": 12,
         *       "dt": 0.25,
         *       "start": 100,
         *       "drift": 0.05,
         *       "volatility": 0.2
         *     }
         */
        GeometricBrownianDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "geometric_brownian";
            /** @description The number of values, at the times dt, 2 dt and so on. */
            steps?: number;
            /** @description The time between two values. */
            dt?: number;
            /** @description The times of the values, in rising order. */
            times?: List<number>;
            /**
             * @description The continuous rate at which the mean grows.
             * @default 0
             */
            drift?: number;
            /** @description The sd of the logarithm's change in a unit of time. */
            volatility: number;
            /**
             * @description The value at time 0.
             * @default 1
             */
            start?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ziggurat") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ziggurat";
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
            edges: List<number>;
            /** @description The relative chance of each bin: one fewer than the edges. */
            weights: List<number>;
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
            population: (number | bigint | string) | List<number | bigint | string>;
            /** @description How many of the items count as a success. */
            successes: (number | bigint | string) | List<number | bigint | string>;
            /** @description How many items are drawn. */
            draws: (number | bigint | string) | List<number | bigint | string>;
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
            min: (number | bigint | string) | List<number | bigint | string>;
            /** @description The largest value, which can be drawn. */
            max: (number | bigint | string) | List<number | bigint | string>;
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
         * @description A table of named columns, each with its own distribution: a whole model's inputs in one request.
         *
         *     Without a copula the columns are independent, and each one's values depend on its name, not on the other columns. A distribution of rows gives the columns name.0, name.1 and so on.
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
            /** @description The distribution of each column, by name. */
            columns: {
                [key: string]: components["schemas"]["Distribution"];
            };
            /** @description The columns' names in order. By default, as written. */
            order?: List<string>;
            /** @description How the columns depend on each other. */
            copula?: {
                /** @constant */
                name: "gaussian";
                /** @description Kendall's tau: one number, or a matrix. */
                kendall?: number | List<List<number | null>>;
                /** @description The correlation of the underlying normals: one number, or a matrix. */
                correlation?: number | List<List<number | null>>;
                /**
                 * @description Use the nearest valid matrix in place of an invalid one.
                 * @default false
                 */
                repair?: boolean;
                /** @description Spearman's rank correlation: a number, or a matrix. */
                spearman?: number | List<List<number | null>>;
            } | {
                /** @constant */
                name: "student_t";
                /** @description Kendall's tau: one number, or a matrix. */
                kendall?: number | List<List<number | null>>;
                /** @description The correlation of the underlying normals: one number, or a matrix. */
                correlation?: number | List<List<number | null>>;
                /**
                 * @description Use the nearest valid matrix in place of an invalid one.
                 * @default false
                 */
                repair?: boolean;
                /** @description The degrees of freedom. The fewer, the more joint extremes. */
                df?: number;
            } | {
                /** @constant */
                name: "clayton";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                /** @constant */
                name: "gumbel";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                /** @constant */
                name: "frank";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                /** @constant */
                name: "joe";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                /** @constant */
                name: "ufp";
                /** @description Spearman's rank correlation. */
                spearman?: number;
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
         * kumaraswamy
         * @description A share between 0 and 1, shaped much like a beta, whose CDF and quantiles are formulas.
         * @example {
         *       "name": "kumaraswamy",
         *       "a": 2,
         *       "b": 5
         *     }
         */
        KumaraswamyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "kumaraswamy";
            /** @description The larger it is, the less mass lies near 0. */
            a: number | List<number>;
            /** @description The larger it is, the less mass lies near 1. */
            b: number | List<number>;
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
         * lkj
         * @description A correlation matrix: the usual prior for one, or a test case for code that takes one.
         *
         *     At an `eta` of 1 every valid matrix is equally likely. A draw is the matrix's rows, one after another.
         * @example {
         *       "name": "lkj",
         *       "size": 3,
         *       "eta": 2
         *     }
         */
        LkjDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "lkj";
            /** @description The number of rows, and of columns. */
            size: number;
            /**
             * @description The larger it is, the weaker the correlations.
             * @default 1
             */
            eta?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "bartlett") | {
                /** @enum {string} */
                name: "auto" | "bartlett";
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
            method?: ("auto" | "inversion" | "two_stage" | "characterization") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "two_stage" | "characterization";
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
            log_mean?: number | List<number>;
            /** @description The standard deviation of the logarithm. */
            log_sd?: number | List<number>;
            /** @description The mean of the values. */
            mean?: number | List<number>;
            /** @description The standard deviation of the values. */
            sd?: number | List<number>;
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
         * markov_chain
         * @description The states of a system that moves at random, with chances that depend on its state alone.
         *
         *     Use it for credit ratings, stages of a disease or the weather. A path has the state after each step, and so leaves out the start.
         * @example {
         *       "name": "markov_chain",
         *       "steps": 12,
         *       "transitions": [
         *         [
         *           0.9,
         *           0.1
         *         ],
         *         [
         *           0.5,
         *           0.5
         *         ]
         *       ],
         *       "start": 0
         *     }
         */
        MarkovChainDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "markov_chain";
            /** @description The number of moves. */
            steps: number;
            /** @description Row i has the chances of a move from state i to each. */
            transitions: List<List<number>>;
            /**
             * @description The state before the first move: its index, its text in values, or a weight for each.
             * @default 0
             */
            start?: number | List<number>;
            /** @description A number or a text for each state. Left out, they are 0, 1, 2... */
            values?: List<number> | List<string> | {
                integers: List<string>;
            };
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
         * metalog
         * @description A smooth distribution that passes through all of the given quantiles (Keelin, 2016).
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
         * mixture
         * @description One of several distributions, chosen by weight for each draw: scenarios, or a risk that may not occur.
         *
         *     The components all draw numbers, or all text, or all rows of one length, or are all `joint` with the same columns. The values are integers if those of every component are.
         * @example {
         *       "name": "mixture",
         *       "components": [
         *         {
         *           "name": "normal"
         *         },
         *         {
         *           "name": "normal",
         *           "mean": 4,
         *           "sd": 0.5
         *         }
         *       ],
         *       "weights": [
         *         0.7,
         *         0.3
         *       ]
         *     }
         */
        MixtureDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "mixture";
            /** @description The distributions to choose from. */
            components: List<components["schemas"]["Distribution"]>;
            /** @description The relative chance of each component. Left out, they are equally likely. */
            weights?: List<number>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "composition") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "composition";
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
         * model
         * @description Named formulas that read each other: a whole calculation under uncertainty in one request.
         *
         *     Each variable is drawn once a row, from a source that depends on its name alone, so changing one leaves the draws of the others as they were. A vector v gives the columns v.0, v.1...
         * @example {
         *       "name": "model",
         *       "variables": {
         *         "design": "pert(8, 10, 16)",
         *         "build": "pert(15, 20, 35)",
         *         "permit": "pert(12, 22, 30)",
         *         "days": "design + max(build, permit)"
         *       }
         *     }
         */
        ModelDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "model";
            /** @description Formulas or distributions by name, in any order, or text with a 'name = formula' a line. */
            variables: string | {
                [key: string]: components["schemas"]["Distribution"] | string | List<number | bigint | string>;
            };
            /** @description The variables to deliver, in order. By default all. */
            outputs?: List<string>;
            /** @description Each ties the variables in its 'of' together. */
            copulas?: List<{
                of: List<string>;
                /** @constant */
                name: "gaussian";
                /** @description Kendall's tau: one number, or a matrix. */
                kendall?: number | List<List<number | null>>;
                /** @description The correlation of the underlying normals: one number, or a matrix. */
                correlation?: number | List<List<number | null>>;
                /**
                 * @description Use the nearest valid matrix in place of an invalid one.
                 * @default false
                 */
                repair?: boolean;
                /** @description Spearman's rank correlation: a number, or a matrix. */
                spearman?: number | List<List<number | null>>;
            } | {
                of: List<string>;
                /** @constant */
                name: "student_t";
                /** @description Kendall's tau: one number, or a matrix. */
                kendall?: number | List<List<number | null>>;
                /** @description The correlation of the underlying normals: one number, or a matrix. */
                correlation?: number | List<List<number | null>>;
                /**
                 * @description Use the nearest valid matrix in place of an invalid one.
                 * @default false
                 */
                repair?: boolean;
                /** @description The degrees of freedom. The fewer, the more joint extremes. */
                df?: number;
            } | {
                of: List<string>;
                /** @constant */
                name: "clayton";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                of: List<string>;
                /** @constant */
                name: "gumbel";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                of: List<string>;
                /** @constant */
                name: "frank";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                of: List<string>;
                /** @constant */
                name: "joe";
                /** @description The strength of the dependence. */
                theta?: number;
                /** @description Kendall's tau between every pair of columns. */
                kendall?: number;
                /**
                 * @description In degrees. 180 swaps the tails. Of two columns, 90 reverses the first and 270 the second, which changes the sign of kendall but not that of theta.
                 * @enum {integer}
                 */
                rotation?: 0 | 90 | 180 | 270;
            } | {
                of: List<string>;
                /** @constant */
                name: "ufp";
                /** @description Spearman's rank correlation. */
                spearman?: number;
            }>;
            /** @description Rows are drawn given that this condition holds. */
            where?: string;
            /** @description The variables' names in order. By default, as written. */
            order?: List<string>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "interpreter") | {
                /** @enum {string} */
                name: "auto" | "interpreter";
            };
        };
        /**
         * multinomial
         * @description How many of a fixed number of independent trials end in each outcome.
         *
         *     Use it for the faces of a die thrown many times, or the answers to a poll. Each row adds up to `trials`. It replaces NumPy's `multinomial`, and unlike that takes weights with any sum.
         * @example {
         *       "name": "multinomial",
         *       "trials": 20,
         *       "weights": [
         *         0.5,
         *         0.3,
         *         0.2
         *       ]
         *     }
         */
        MultinomialDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "multinomial";
            /** @description The number of trials. */
            trials: number | bigint | string;
            /** @description The relative chance of each outcome. */
            weights: List<number>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "conditional" | "bisection" | "urn") | {
                /** @enum {string} */
                name: "auto" | "conditional" | "bisection" | "urn";
            };
        };
        /**
         * multivariate_fisher
         * @description The count of each colour when balls are taken independently, given how many were taken.
         *
         *     A ball's odds of being taken are in proportion to its weight. Use it for a table of counts with fixed margins and known odds ratios; if balls compete one after another, use `multivariate_wallenius`. It is exact at any size. NumPy and SciPy have no such distribution.
         * @example {
         *       "name": "multivariate_fisher",
         *       "counts": [
         *         20,
         *         30,
         *         20
         *       ],
         *       "draws": 24,
         *       "weights": [
         *         1,
         *         2.5,
         *         1.8
         *       ]
         *     }
         */
        MultivariateFisherDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "multivariate_fisher";
            /** @description The number of balls of each colour. */
            counts: List<number | bigint | string>;
            /** @description How many balls are drawn. */
            draws: number | bigint | string;
            /** @description The weight of one ball of each colour. One of 0 is never drawn. */
            weights: List<number>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "conditional" | "rejection") | {
                /** @enum {string} */
                name: "auto" | "conditional" | "rejection";
            };
        };
        /**
         * multivariate_hypergeometric
         * @description How many balls of each colour are in a sample drawn without replacement.
         *
         *     Use it for a hand of cards by suit, or to thin a table of counts to a fixed total. Each row adds up to `draws`. It replaces NumPy's `multivariate_hypergeometric`, which stops at 1e9 balls.
         * @example {
         *       "name": "multivariate_hypergeometric",
         *       "counts": [
         *         20,
         *         30,
         *         20
         *       ],
         *       "draws": 24
         *     }
         */
        MultivariateHypergeometricDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "multivariate_hypergeometric";
            /** @description The number of balls of each colour. */
            counts: List<number | bigint | string>;
            /** @description How many balls are drawn. */
            draws: number | bigint | string;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "conditional" | "bisection" | "urn") | {
                /** @enum {string} */
                name: "auto" | "conditional" | "bisection" | "urn";
            };
        };
        /**
         * multivariate_normal
         * @description A row of normal values with a given covariance.
         *
         *     Use it for correlated errors or returns; for other margins, use `joint` with a copula. The matrix may be singular. One that is not positive semidefinite is refused, whatever its units, unless `repair` is set. It replaces NumPy's `multivariate_normal`, with the same bits on every CPU.
         * @example {
         *       "name": "multivariate_normal",
         *       "mean": [
         *         0,
         *         10
         *       ],
         *       "cov": [
         *         [
         *           1,
         *           0.6
         *         ],
         *         [
         *           0.6,
         *           4
         *         ]
         *       ]
         *     }
         */
        MultivariateNormalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "multivariate_normal";
            /** @description The mean of each column. Left out, it is zeros. */
            mean?: List<number>;
            /** @description The covariance matrix, as a list of rows. */
            cov: List<List<number | null>>;
            /**
             * @description Replace an invalid matrix by the nearest valid one, which the recipe then shows.
             * @default false
             */
            repair?: boolean;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "cholesky") | {
                /** @enum {string} */
                name: "auto" | "cholesky";
            };
        };
        /**
         * multivariate_t
         * @description A multivariate normal row stretched by one random factor, so that extremes come together.
         *
         *     Use it for returns or errors with heavy tails. `scale` is not the covariance, which is df / (df - 2) times it. NumPy has no such distribution; it replaces SciPy's `multivariate_t`.
         * @example {
         *       "name": "multivariate_t",
         *       "df": 5,
         *       "loc": [
         *         0,
         *         10
         *       ],
         *       "scale": [
         *         [
         *           1,
         *           0.6
         *         ],
         *         [
         *           0.6,
         *           4
         *         ]
         *       ]
         *     }
         */
        MultivariateTDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "multivariate_t";
            /** @description The degrees of freedom. Fewer give heavier tails. */
            df: number;
            /** @description The centre of each column. Left out, it is zeros. */
            loc?: List<number>;
            /** @description The scale matrix, as a list of rows. It may be singular. */
            scale: List<List<number | null>>;
            /**
             * @description Replace an invalid matrix by the nearest valid one, which the recipe then shows.
             * @default false
             */
            repair?: boolean;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "cholesky") | {
                /** @enum {string} */
                name: "auto" | "cholesky";
            };
        };
        /**
         * multivariate_wallenius
         * @description The count of each colour when balls are taken one by one, in proportion to their weights.
         *
         *     Use it when kinds compete for a fixed number of places, as genotypes do under selection; if balls are taken independently, use `multivariate_fisher`. It is exact at any size. NumPy and SciPy have no such distribution: it is the tally of `choice(replace=False, p=...)` over single balls.
         * @example {
         *       "name": "multivariate_wallenius",
         *       "counts": [
         *         20,
         *         30,
         *         20
         *       ],
         *       "draws": 24,
         *       "weights": [
         *         1,
         *         2.5,
         *         1.8
         *       ]
         *     }
         */
        MultivariateWalleniusDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "multivariate_wallenius";
            /** @description The number of balls of each colour. */
            counts: List<number | bigint | string>;
            /** @description How many balls are drawn. */
            draws: number | bigint | string;
            /** @description The weight of one ball of each colour. One of 0 is never drawn. */
            weights: List<number>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "urn" | "bisection") | {
                /** @enum {string} */
                name: "auto" | "urn" | "bisection";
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
            /** @description The successes to wait for, which need not be an integer. */
            successes?: number | List<number>;
            /** @description The probability of success in each trial. */
            p?: number | List<number>;
            /** @description The mean. */
            mean?: number | List<number>;
            /** @description The variance is mean + mean^2 / dispersion. */
            dispersion?: number | List<number>;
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
            /** @description The degrees of freedom, which need not be an integer. */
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
            mean?: number | List<number>;
            /** @description The standard deviation. */
            sd?: number | List<number>;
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
         * order_statistic
         * @description The k-th smallest of `size` independent draws: a minimum, a median, a 100-year flood.
         *
         *     Nothing is sorted, so the largest of 1e15 draws takes no longer than the largest of two.
         * @example {
         *       "name": "order_statistic",
         *       "of": {
         *         "name": "exponential",
         *         "mean": 10
         *       },
         *       "k": 9,
         *       "size": 10
         *     }
         */
        OrderStatisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "order_statistic";
            /** @description A distribution of one number. */
            of: components["schemas"]["Distribution"];
            /** @description The rank: 1 is the smallest, and size the largest. */
            k: number | bigint | string;
            /** @description The size of the sample. */
            size: number | bigint | string;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ufp" | "ufp_exact" | "selection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "selection";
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
         * ornstein_uhlenbeck
         * @description A Brownian motion that is pulled back to its mean: Vasicek's interest rate, or a spread.
         *
         *     It solves `dx = reversion (mean - x) dt + volatility dW` exactly, however long a step is. Half of a departure from the mean is gone after a time of `log(2) / reversion`.
         *
         *     Give one set of parameters: (steps, dt=1, mean=0, reversion, volatility, [start]) or (times, mean=0, reversion, volatility, [start]).
         * @example {
         *       "name": "ornstein_uhlenbeck",
         *       "steps": 12,
         *       "mean": 5,
         *       "reversion": 0.3,
         *       "volatility": 1,
         *       "start": 9
         *     }
         */
        OrnsteinUhlenbeckDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "ornstein_uhlenbeck";
            /** @description The number of values, at the times dt, 2 dt and so on. */
            steps?: number;
            /** @description The time between two values. */
            dt?: number;
            /** @description The times of the values, in rising order. */
            times?: List<number>;
            /**
             * @description The level to which it returns.
             * @default 0
             */
            mean?: number;
            /** @description The rate at which a departure from the mean decays. */
            reversion: number;
            /** @description The sd of a brief change, over the root of its time. */
            volatility: number;
            /** @description The value at time 0. Left out, the path is stationary. */
            start?: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ziggurat") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ziggurat";
            };
        };
        /**
         * orthogonal
         * @description A rotation or a reflection, all equally likely: an orthogonal matrix under Haar's measure.
         *
         *     A draw is the matrix's rows, one after another. Its determinant is 1 or -1. For a rotation alone, negate one row where it is -1.
         * @example {
         *       "name": "orthogonal",
         *       "size": 3
         *     }
         */
        OrthogonalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "orthogonal";
            /** @description The number of rows, and of columns. */
            size: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ziggurat") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ziggurat";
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
            shape?: number | List<number>;
            /** @description The smallest value. */
            scale?: number | List<number>;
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
            successes: (number | bigint | string) | List<number | bigint | string>;
            /** @description The probability of success in each trial. */
            p: number | List<number>;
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
         *
         *     Give one set of parameters: (min, mode, max, shape=4) or (mode, quantiles, shape=4).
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
            min?: number | List<number>;
            /** @description The most likely value. */
            mode: number | List<number>;
            /** @description The largest value. */
            max?: number | List<number>;
            /**
             * @description The weight of the mode. At 0 the distribution is uniform.
             * @default 4
             */
            shape?: number | List<number>;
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
            mean: number | List<number>;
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
         * poisson_process
         * @description The times of the first arrivals, where they come independently at a known rate.
         *
         *     Use it for calls, patients or failures. With `rates` between `edges`, time starts at the first edge and the schedule repeats after the last. To count the arrivals before time 8, ask for more `events` than could come by then, and write `sum(poisson_process(...) < 8)` as a formula.
         *
         *     Give one set of parameters: (rate, events) or (rates, edges, events).
         * @example {
         *       "name": "poisson_process",
         *       "events": 12,
         *       "rate": 4
         *     }
         */
        PoissonProcessDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "poisson_process";
            /** @description The number of arrivals. */
            events: number;
            /** @description The mean number of arrivals in a unit of time. */
            rate?: number;
            /** @description The rate between each edge and the next. */
            rates?: List<number>;
            /** @description The times at which the rate changes, in order. */
            edges?: List<number>;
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
         * resample
         * @description Whole rows of your own data, drawn with replacement, so the columns keep their dependence.
         *
         *     Use it for a bootstrap, or to feed historical scenarios into a model. It replaces pandas' `sample(n, replace=True)`.
         * @example {
         *       "name": "resample",
         *       "columns": {
         *         "age": [
         *           34,
         *           51,
         *           29
         *         ],
         *         "cost": [
         *           120.5,
         *           980,
         *           45.25
         *         ]
         *       }
         *     }
         */
        ResampleDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "resample";
            /** @description Lists of one length, by name. Each is all numbers or all text. */
            columns: {
                [key: string]: List<number> | List<string> | {
                    integers: List<string>;
                };
            };
            /** @description The relative chance of each row. By default, equal. */
            weights?: List<number>;
            /** @description The columns' names in order. By default, as written. */
            order?: List<string>;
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
         * scipy.alpha
         * @description The distribution of scipy.stats.alpha, with its parameters.
         * @example {
         *       "name": "scipy.alpha",
         *       "a": 3.57
         *     }
         */
        ScipyAlphaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.alpha";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.anglit
         * @description The distribution of scipy.stats.anglit, with its parameters.
         * @example {
         *       "name": "scipy.anglit"
         *     }
         */
        ScipyAnglitDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.anglit";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.arcsine
         * @description The distribution of scipy.stats.arcsine, with its parameters.
         * @example {
         *       "name": "scipy.arcsine"
         *     }
         */
        ScipyArcsineDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.arcsine";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.argus
         * @description The distribution of scipy.stats.argus, with its parameters.
         * @example {
         *       "name": "scipy.argus",
         *       "chi": 1
         *     }
         */
        ScipyArgusDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.argus";
            /** @description SciPy's chi. */
            chi: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.bernoulli
         * @description The distribution of scipy.stats.bernoulli, with its parameters.
         * @example {
         *       "name": "scipy.bernoulli",
         *       "p": 0.3
         *     }
         */
        ScipyBernoulliDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.bernoulli";
            /** @description SciPy's p. */
            p: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.beta
         * @description The distribution of scipy.stats.beta, with its parameters.
         * @example {
         *       "name": "scipy.beta",
         *       "a": 2.31,
         *       "b": 0.627
         *     }
         */
        ScipyBetaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.beta";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.betabinom
         * @description The distribution of scipy.stats.betabinom, with its parameters.
         * @example {
         *       "name": "scipy.betabinom",
         *       "n": 5,
         *       "a": 2.3,
         *       "b": 0.63
         *     }
         */
        ScipyBetabinomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.betabinom";
            /** @description SciPy's n. */
            n: number | bigint | string;
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.betanbinom
         * @description The distribution of scipy.stats.betanbinom, with its parameters.
         * @example {
         *       "name": "scipy.betanbinom",
         *       "n": 5,
         *       "a": 9.3,
         *       "b": 1
         *     }
         */
        ScipyBetanbinomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.betanbinom";
            /** @description SciPy's n. */
            n: number;
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.betaprime
         * @description The distribution of scipy.stats.betaprime, with its parameters.
         * @example {
         *       "name": "scipy.betaprime",
         *       "a": 5,
         *       "b": 6
         *     }
         */
        ScipyBetaprimeDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.betaprime";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.binom
         * @description The distribution of scipy.stats.binom, with its parameters.
         * @example {
         *       "name": "scipy.binom",
         *       "n": 5,
         *       "p": 0.4
         *     }
         */
        ScipyBinomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.binom";
            /** @description SciPy's n. */
            n: number | bigint | string;
            /** @description SciPy's p. */
            p: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.boltzmann
         * @description The distribution of scipy.stats.boltzmann, with its parameters.
         * @example {
         *       "name": "scipy.boltzmann",
         *       "lambda_": 1.4,
         *       "N": 19
         *     }
         */
        ScipyBoltzmannDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.boltzmann";
            /** @description SciPy's lambda_. */
            lambda_: number;
            /** @description SciPy's N. */
            N: number | bigint | string;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.bradford
         * @description The distribution of scipy.stats.bradford, with its parameters.
         * @example {
         *       "name": "scipy.bradford",
         *       "c": 0.299
         *     }
         */
        ScipyBradfordDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.bradford";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.burr
         * @description The distribution of scipy.stats.burr, with its parameters.
         * @example {
         *       "name": "scipy.burr",
         *       "c": 10.5,
         *       "d": 4.3
         *     }
         */
        ScipyBurrDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.burr";
            /** @description SciPy's c. */
            c: number;
            /** @description SciPy's d. */
            d: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.burr12
         * @description The distribution of scipy.stats.burr12, with its parameters.
         * @example {
         *       "name": "scipy.burr12",
         *       "c": 10,
         *       "d": 4
         *     }
         */
        ScipyBurr12Distribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.burr12";
            /** @description SciPy's c. */
            c: number;
            /** @description SciPy's d. */
            d: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.cauchy
         * @description The distribution of scipy.stats.cauchy, with its parameters.
         * @example {
         *       "name": "scipy.cauchy"
         *     }
         */
        ScipyCauchyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.cauchy";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.chi
         * @description The distribution of scipy.stats.chi, with its parameters.
         * @example {
         *       "name": "scipy.chi",
         *       "df": 78
         *     }
         */
        ScipyChiDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.chi";
            /** @description SciPy's df. */
            df: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.chi2
         * @description The distribution of scipy.stats.chi2, with its parameters.
         * @example {
         *       "name": "scipy.chi2",
         *       "df": 55
         *     }
         */
        ScipyChi2Distribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.chi2";
            /** @description SciPy's df. */
            df: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.cosine
         * @description The distribution of scipy.stats.cosine, with its parameters.
         * @example {
         *       "name": "scipy.cosine"
         *     }
         */
        ScipyCosineDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.cosine";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.crystalball
         * @description The distribution of scipy.stats.crystalball, with its parameters.
         * @example {
         *       "name": "scipy.crystalball",
         *       "beta": 2,
         *       "m": 3
         *     }
         */
        ScipyCrystalballDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.crystalball";
            /** @description SciPy's beta. */
            beta: number;
            /** @description SciPy's m. */
            m: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.dgamma
         * @description The distribution of scipy.stats.dgamma, with its parameters.
         * @example {
         *       "name": "scipy.dgamma",
         *       "a": 1.1
         *     }
         */
        ScipyDgammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.dgamma";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.dlaplace
         * @description The distribution of scipy.stats.dlaplace, with its parameters.
         * @example {
         *       "name": "scipy.dlaplace",
         *       "a": 0.8
         *     }
         */
        ScipyDlaplaceDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.dlaplace";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.dpareto_lognorm
         * @description The distribution of scipy.stats.dpareto_lognorm, with its parameters.
         * @example {
         *       "name": "scipy.dpareto_lognorm",
         *       "u": 3,
         *       "s": 1.2,
         *       "a": 1.5,
         *       "b": 2
         *     }
         */
        ScipyDparetoLognormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.dpareto_lognorm";
            /** @description SciPy's u. */
            u: number;
            /** @description SciPy's s. */
            s: number;
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.dweibull
         * @description The distribution of scipy.stats.dweibull, with its parameters.
         * @example {
         *       "name": "scipy.dweibull",
         *       "c": 2.07
         *     }
         */
        ScipyDweibullDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.dweibull";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.erlang
         * @description The distribution of scipy.stats.erlang, with its parameters.
         * @example {
         *       "name": "scipy.erlang",
         *       "a": 10
         *     }
         */
        ScipyErlangDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.erlang";
            /** @description SciPy's a. */
            a: number | bigint | string;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.expon
         * @description The distribution of scipy.stats.expon, with its parameters.
         * @example {
         *       "name": "scipy.expon"
         *     }
         */
        ScipyExponDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.expon";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.exponnorm
         * @description The distribution of scipy.stats.exponnorm, with its parameters.
         * @example {
         *       "name": "scipy.exponnorm",
         *       "K": 1.5
         *     }
         */
        ScipyExponnormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.exponnorm";
            /** @description SciPy's K. */
            K: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.exponpow
         * @description The distribution of scipy.stats.exponpow, with its parameters.
         * @example {
         *       "name": "scipy.exponpow",
         *       "b": 2.7
         *     }
         */
        ScipyExponpowDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.exponpow";
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.exponweib
         * @description The distribution of scipy.stats.exponweib, with its parameters.
         * @example {
         *       "name": "scipy.exponweib",
         *       "a": 2.89,
         *       "c": 1.95
         *     }
         */
        ScipyExponweibDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.exponweib";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.f
         * @description The distribution of scipy.stats.f, with its parameters.
         * @example {
         *       "name": "scipy.f",
         *       "dfn": 29,
         *       "dfd": 18
         *     }
         */
        ScipyFDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.f";
            /** @description SciPy's dfn. */
            dfn: number;
            /** @description SciPy's dfd. */
            dfd: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.fatiguelife
         * @description The distribution of scipy.stats.fatiguelife, with its parameters.
         * @example {
         *       "name": "scipy.fatiguelife",
         *       "c": 29
         *     }
         */
        ScipyFatiguelifeDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.fatiguelife";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.fisk
         * @description The distribution of scipy.stats.fisk, with its parameters.
         * @example {
         *       "name": "scipy.fisk",
         *       "c": 3.09
         *     }
         */
        ScipyFiskDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.fisk";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.foldcauchy
         * @description The distribution of scipy.stats.foldcauchy, with its parameters.
         * @example {
         *       "name": "scipy.foldcauchy",
         *       "c": 4.72
         *     }
         */
        ScipyFoldcauchyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.foldcauchy";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.foldnorm
         * @description The distribution of scipy.stats.foldnorm, with its parameters.
         * @example {
         *       "name": "scipy.foldnorm",
         *       "c": 1.95
         *     }
         */
        ScipyFoldnormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.foldnorm";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gamma
         * @description The distribution of scipy.stats.gamma, with its parameters.
         * @example {
         *       "name": "scipy.gamma",
         *       "a": 1.99
         *     }
         */
        ScipyGammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gamma";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gausshyper
         * @description The distribution of scipy.stats.gausshyper, with its parameters.
         * @example {
         *       "name": "scipy.gausshyper",
         *       "a": 13.8,
         *       "b": 3.12,
         *       "c": 2.51,
         *       "z": 5.18
         *     }
         */
        ScipyGausshyperDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gausshyper";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /** @description SciPy's c. */
            c: number;
            /** @description SciPy's z. */
            z: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.genexpon
         * @description The distribution of scipy.stats.genexpon, with its parameters.
         * @example {
         *       "name": "scipy.genexpon",
         *       "a": 9.13,
         *       "b": 16.2,
         *       "c": 3.28
         *     }
         */
        ScipyGenexponDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.genexpon";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.genextreme
         * @description The distribution of scipy.stats.genextreme, with its parameters.
         * @example {
         *       "name": "scipy.genextreme",
         *       "c": -0.1
         *     }
         */
        ScipyGenextremeDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.genextreme";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gengamma
         * @description The distribution of scipy.stats.gengamma, with its parameters.
         * @example {
         *       "name": "scipy.gengamma",
         *       "a": 4.42,
         *       "c": 3.12
         *     }
         */
        ScipyGengammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gengamma";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.genhalflogistic
         * @description The distribution of scipy.stats.genhalflogistic, with its parameters.
         * @example {
         *       "name": "scipy.genhalflogistic",
         *       "c": 0.773
         *     }
         */
        ScipyGenhalflogisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.genhalflogistic";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.genhyperbolic
         * @description The distribution of scipy.stats.genhyperbolic, with its parameters.
         * @example {
         *       "name": "scipy.genhyperbolic",
         *       "p": 0.5,
         *       "a": 1.5,
         *       "b": -0.5
         *     }
         */
        ScipyGenhyperbolicDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.genhyperbolic";
            /** @description SciPy's p. */
            p: number;
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.geninvgauss
         * @description The distribution of scipy.stats.geninvgauss, with its parameters.
         * @example {
         *       "name": "scipy.geninvgauss",
         *       "p": 2.3,
         *       "b": 1.5
         *     }
         */
        ScipyGeninvgaussDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.geninvgauss";
            /** @description SciPy's p. */
            p: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.genlogistic
         * @description The distribution of scipy.stats.genlogistic, with its parameters.
         * @example {
         *       "name": "scipy.genlogistic",
         *       "c": 0.412
         *     }
         */
        ScipyGenlogisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.genlogistic";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gennorm
         * @description The distribution of scipy.stats.gennorm, with its parameters.
         * @example {
         *       "name": "scipy.gennorm",
         *       "beta": 1.3
         *     }
         */
        ScipyGennormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gennorm";
            /** @description SciPy's beta. */
            beta: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.genpareto
         * @description The distribution of scipy.stats.genpareto, with its parameters.
         * @example {
         *       "name": "scipy.genpareto",
         *       "c": 0.1
         *     }
         */
        ScipyGenparetoDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.genpareto";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.geom
         * @description The distribution of scipy.stats.geom, with its parameters.
         * @example {
         *       "name": "scipy.geom",
         *       "p": 0.5
         *     }
         */
        ScipyGeomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.geom";
            /** @description SciPy's p. */
            p: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.gibrat
         * @description The distribution of scipy.stats.gibrat, with its parameters.
         * @example {
         *       "name": "scipy.gibrat"
         *     }
         */
        ScipyGibratDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gibrat";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gompertz
         * @description The distribution of scipy.stats.gompertz, with its parameters.
         * @example {
         *       "name": "scipy.gompertz",
         *       "c": 0.947
         *     }
         */
        ScipyGompertzDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gompertz";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gumbel_l
         * @description The distribution of scipy.stats.gumbel_l, with its parameters.
         * @example {
         *       "name": "scipy.gumbel_l"
         *     }
         */
        ScipyGumbelLDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gumbel_l";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.gumbel_r
         * @description The distribution of scipy.stats.gumbel_r, with its parameters.
         * @example {
         *       "name": "scipy.gumbel_r"
         *     }
         */
        ScipyGumbelRDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.gumbel_r";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.halfcauchy
         * @description The distribution of scipy.stats.halfcauchy, with its parameters.
         * @example {
         *       "name": "scipy.halfcauchy"
         *     }
         */
        ScipyHalfcauchyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.halfcauchy";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.halfgennorm
         * @description The distribution of scipy.stats.halfgennorm, with its parameters.
         * @example {
         *       "name": "scipy.halfgennorm",
         *       "beta": 0.675
         *     }
         */
        ScipyHalfgennormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.halfgennorm";
            /** @description SciPy's beta. */
            beta: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.halflogistic
         * @description The distribution of scipy.stats.halflogistic, with its parameters.
         * @example {
         *       "name": "scipy.halflogistic"
         *     }
         */
        ScipyHalflogisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.halflogistic";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.halfnorm
         * @description The distribution of scipy.stats.halfnorm, with its parameters.
         * @example {
         *       "name": "scipy.halfnorm"
         *     }
         */
        ScipyHalfnormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.halfnorm";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * @description The distribution of scipy.stats.hypergeom, with its parameters.
         * @example {
         *       "name": "scipy.hypergeom",
         *       "M": 30,
         *       "n": 12,
         *       "N": 6
         *     }
         */
        ScipyHypergeomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.hypergeom";
            /** @description SciPy's M. */
            M: number | bigint | string;
            /** @description SciPy's n. */
            n: number | bigint | string;
            /** @description SciPy's N. */
            N: number | bigint | string;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.hypsecant
         * @description The distribution of scipy.stats.hypsecant, with its parameters.
         * @example {
         *       "name": "scipy.hypsecant"
         *     }
         */
        ScipyHypsecantDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.hypsecant";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.invgamma
         * @description The distribution of scipy.stats.invgamma, with its parameters.
         * @example {
         *       "name": "scipy.invgamma",
         *       "a": 4.07
         *     }
         */
        ScipyInvgammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.invgamma";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.invgauss
         * @description The distribution of scipy.stats.invgauss, with its parameters.
         * @example {
         *       "name": "scipy.invgauss",
         *       "mu": 0.145
         *     }
         */
        ScipyInvgaussDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.invgauss";
            /** @description SciPy's mu. */
            mu: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.invweibull
         * @description The distribution of scipy.stats.invweibull, with its parameters.
         * @example {
         *       "name": "scipy.invweibull",
         *       "c": 10.6
         *     }
         */
        ScipyInvweibullDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.invweibull";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.irwinhall
         * @description The distribution of scipy.stats.irwinhall, with its parameters.
         * @example {
         *       "name": "scipy.irwinhall",
         *       "n": 10
         *     }
         */
        ScipyIrwinhallDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.irwinhall";
            /** @description SciPy's n. */
            n: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.jf_skew_t
         * @description The distribution of scipy.stats.jf_skew_t, with its parameters.
         * @example {
         *       "name": "scipy.jf_skew_t",
         *       "a": 8,
         *       "b": 4
         *     }
         */
        ScipyJfSkewTDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.jf_skew_t";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.johnsonsb
         * @description The distribution of scipy.stats.johnsonsb, with its parameters.
         * @example {
         *       "name": "scipy.johnsonsb",
         *       "a": 4.32,
         *       "b": 3.18
         *     }
         */
        ScipyJohnsonsbDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.johnsonsb";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.johnsonsu
         * @description The distribution of scipy.stats.johnsonsu, with its parameters.
         * @example {
         *       "name": "scipy.johnsonsu",
         *       "a": 2.55,
         *       "b": 2.25
         *     }
         */
        ScipyJohnsonsuDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.johnsonsu";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.kappa3
         * @description The distribution of scipy.stats.kappa3, with its parameters.
         * @example {
         *       "name": "scipy.kappa3",
         *       "a": 1
         *     }
         */
        ScipyKappa3Distribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.kappa3";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.kappa4
         * @description The distribution of scipy.stats.kappa4, with its parameters.
         * @example {
         *       "name": "scipy.kappa4",
         *       "h": 0,
         *       "k": 0
         *     }
         */
        ScipyKappa4Distribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.kappa4";
            /** @description SciPy's h. */
            h: number;
            /** @description SciPy's k. */
            k: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.ksone
         * @description The distribution of scipy.stats.ksone, with its parameters.
         * @example {
         *       "name": "scipy.ksone",
         *       "n": 5
         *     }
         */
        ScipyKsoneDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.ksone";
            /** @description SciPy's n. */
            n: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.kstwobign
         * @description The distribution of scipy.stats.kstwobign, with its parameters.
         * @example {
         *       "name": "scipy.kstwobign"
         *     }
         */
        ScipyKstwobignDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.kstwobign";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.landau
         * @description The distribution of scipy.stats.landau, with its parameters.
         * @example {
         *       "name": "scipy.landau"
         *     }
         */
        ScipyLandauDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.landau";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.laplace
         * @description The distribution of scipy.stats.laplace, with its parameters.
         * @example {
         *       "name": "scipy.laplace"
         *     }
         */
        ScipyLaplaceDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.laplace";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.laplace_asymmetric
         * @description The distribution of scipy.stats.laplace_asymmetric, with its parameters.
         * @example {
         *       "name": "scipy.laplace_asymmetric",
         *       "kappa": 2
         *     }
         */
        ScipyLaplaceAsymmetricDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.laplace_asymmetric";
            /** @description SciPy's kappa. */
            kappa: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.levy
         * @description The distribution of scipy.stats.levy, with its parameters.
         * @example {
         *       "name": "scipy.levy"
         *     }
         */
        ScipyLevyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.levy";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.levy_l
         * @description The distribution of scipy.stats.levy_l, with its parameters.
         * @example {
         *       "name": "scipy.levy_l"
         *     }
         */
        ScipyLevyLDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.levy_l";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.loggamma
         * @description The distribution of scipy.stats.loggamma, with its parameters.
         * @example {
         *       "name": "scipy.loggamma",
         *       "c": 0.414
         *     }
         */
        ScipyLoggammaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.loggamma";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.logistic
         * @description The distribution of scipy.stats.logistic, with its parameters.
         * @example {
         *       "name": "scipy.logistic"
         *     }
         */
        ScipyLogisticDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.logistic";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.loglaplace
         * @description The distribution of scipy.stats.loglaplace, with its parameters.
         * @example {
         *       "name": "scipy.loglaplace",
         *       "c": 3.25
         *     }
         */
        ScipyLoglaplaceDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.loglaplace";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.lognorm
         * @description The distribution of scipy.stats.lognorm, with its parameters.
         * @example {
         *       "name": "scipy.lognorm",
         *       "s": 0.954
         *     }
         */
        ScipyLognormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.lognorm";
            /** @description SciPy's s. */
            s: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.logser
         * @description The distribution of scipy.stats.logser, with its parameters.
         * @example {
         *       "name": "scipy.logser",
         *       "p": 0.6
         *     }
         */
        ScipyLogserDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.logser";
            /** @description SciPy's p. */
            p: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.loguniform
         * @description The distribution of scipy.stats.loguniform, with its parameters.
         * @example {
         *       "name": "scipy.loguniform",
         *       "a": 0.01,
         *       "b": 1.25
         *     }
         */
        ScipyLoguniformDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.loguniform";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.lomax
         * @description The distribution of scipy.stats.lomax, with its parameters.
         * @example {
         *       "name": "scipy.lomax",
         *       "c": 1.88
         *     }
         */
        ScipyLomaxDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.lomax";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.maxwell
         * @description The distribution of scipy.stats.maxwell, with its parameters.
         * @example {
         *       "name": "scipy.maxwell"
         *     }
         */
        ScipyMaxwellDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.maxwell";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.mielke
         * @description The distribution of scipy.stats.mielke, with its parameters.
         * @example {
         *       "name": "scipy.mielke",
         *       "k": 10.4,
         *       "s": 4.6
         *     }
         */
        ScipyMielkeDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.mielke";
            /** @description SciPy's k. */
            k: number;
            /** @description SciPy's s. */
            s: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.moyal
         * @description The distribution of scipy.stats.moyal, with its parameters.
         * @example {
         *       "name": "scipy.moyal"
         *     }
         */
        ScipyMoyalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.moyal";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.nakagami
         * @description The distribution of scipy.stats.nakagami, with its parameters.
         * @example {
         *       "name": "scipy.nakagami",
         *       "nu": 4.97
         *     }
         */
        ScipyNakagamiDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.nakagami";
            /** @description SciPy's nu. */
            nu: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.nbinom
         * @description The distribution of scipy.stats.nbinom, with its parameters.
         * @example {
         *       "name": "scipy.nbinom",
         *       "n": 0.4,
         *       "p": 0.4
         *     }
         */
        ScipyNbinomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.nbinom";
            /** @description SciPy's n. */
            n: number;
            /** @description SciPy's p. */
            p: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.ncf
         * @description The distribution of scipy.stats.ncf, with its parameters.
         * @example {
         *       "name": "scipy.ncf",
         *       "dfn": 27,
         *       "dfd": 27,
         *       "nc": 0.416
         *     }
         */
        ScipyNcfDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.ncf";
            /** @description SciPy's dfn. */
            dfn: number;
            /** @description SciPy's dfd. */
            dfd: number;
            /** @description SciPy's nc. */
            nc: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * @description The distribution of scipy.stats.nchypergeom_fisher, with its parameters.
         * @example {
         *       "name": "scipy.nchypergeom_fisher",
         *       "M": 140,
         *       "n": 80,
         *       "N": 60,
         *       "odds": 0.5
         *     }
         */
        ScipyNchypergeomFisherDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.nchypergeom_fisher";
            /** @description SciPy's M. */
            M: number | bigint | string;
            /** @description SciPy's n. */
            n: number | bigint | string;
            /** @description SciPy's N. */
            N: number | bigint | string;
            /** @description SciPy's odds. */
            odds: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * @description The distribution of scipy.stats.nchypergeom_wallenius, with its parameters.
         * @example {
         *       "name": "scipy.nchypergeom_wallenius",
         *       "M": 20,
         *       "n": 8,
         *       "N": 6,
         *       "odds": 0.5
         *     }
         */
        ScipyNchypergeomWalleniusDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.nchypergeom_wallenius";
            /** @description SciPy's M. */
            M: number | bigint | string;
            /** @description SciPy's n. */
            n: number | bigint | string;
            /** @description SciPy's N. */
            N: number | bigint | string;
            /** @description SciPy's odds. */
            odds: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.nct
         * @description The distribution of scipy.stats.nct, with its parameters.
         * @example {
         *       "name": "scipy.nct",
         *       "df": 14,
         *       "nc": 0.24
         *     }
         */
        ScipyNctDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.nct";
            /** @description SciPy's df. */
            df: number;
            /** @description SciPy's nc. */
            nc: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.ncx2
         * @description The distribution of scipy.stats.ncx2, with its parameters.
         * @example {
         *       "name": "scipy.ncx2",
         *       "df": 21,
         *       "nc": 1.06
         *     }
         */
        ScipyNcx2Distribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.ncx2";
            /** @description SciPy's df. */
            df: number;
            /** @description SciPy's nc. */
            nc: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.nhypergeom
         * @description The distribution of scipy.stats.nhypergeom, with its parameters.
         * @example {
         *       "name": "scipy.nhypergeom",
         *       "M": 20,
         *       "n": 7,
         *       "r": 1
         *     }
         */
        ScipyNhypergeomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.nhypergeom";
            /** @description SciPy's M. */
            M: number | bigint | string;
            /** @description SciPy's n. */
            n: number | bigint | string;
            /** @description SciPy's r. */
            r: number | bigint | string;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.norm
         * @description The distribution of scipy.stats.norm, with its parameters.
         * @example {
         *       "name": "scipy.norm"
         *     }
         */
        ScipyNormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.norm";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.norminvgauss
         * @description The distribution of scipy.stats.norminvgauss, with its parameters.
         * @example {
         *       "name": "scipy.norminvgauss",
         *       "a": 1.25,
         *       "b": 0.5
         *     }
         */
        ScipyNorminvgaussDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.norminvgauss";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.pareto
         * @description The distribution of scipy.stats.pareto, with its parameters.
         * @example {
         *       "name": "scipy.pareto",
         *       "b": 2.62
         *     }
         */
        ScipyParetoDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.pareto";
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.pearson3
         * @description The distribution of scipy.stats.pearson3, with its parameters.
         * @example {
         *       "name": "scipy.pearson3",
         *       "skew": 0.1
         *     }
         */
        ScipyPearson3Distribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.pearson3";
            /** @description SciPy's skew. */
            skew: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.planck
         * @description The distribution of scipy.stats.planck, with its parameters.
         * @example {
         *       "name": "scipy.planck",
         *       "lambda_": 0.51
         *     }
         */
        ScipyPlanckDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.planck";
            /** @description SciPy's lambda_. */
            lambda_: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.poisson
         * @description The distribution of scipy.stats.poisson, with its parameters.
         * @example {
         *       "name": "scipy.poisson",
         *       "mu": 0.6
         *     }
         */
        ScipyPoissonDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.poisson";
            /** @description SciPy's mu. */
            mu: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.poisson_binom
         * @description The distribution of scipy.stats.poisson_binom, with its parameters.
         * @example {
         *       "name": "scipy.poisson_binom",
         *       "p": [
         *         0.1,
         *         0.6,
         *         0.7,
         *         0.8
         *       ]
         *     }
         */
        ScipyPoissonBinomDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.poisson_binom";
            /** @description SciPy's p. */
            p: List<number>;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.powerlaw
         * @description The distribution of scipy.stats.powerlaw, with its parameters.
         * @example {
         *       "name": "scipy.powerlaw",
         *       "a": 1.66
         *     }
         */
        ScipyPowerlawDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.powerlaw";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.powerlognorm
         * @description The distribution of scipy.stats.powerlognorm, with its parameters.
         * @example {
         *       "name": "scipy.powerlognorm",
         *       "c": 2.14,
         *       "s": 0.446
         *     }
         */
        ScipyPowerlognormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.powerlognorm";
            /** @description SciPy's c. */
            c: number;
            /** @description SciPy's s. */
            s: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.powernorm
         * @description The distribution of scipy.stats.powernorm, with its parameters.
         * @example {
         *       "name": "scipy.powernorm",
         *       "c": 4.45
         *     }
         */
        ScipyPowernormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.powernorm";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.randint
         * @description The distribution of scipy.stats.randint, with its parameters.
         * @example {
         *       "name": "scipy.randint",
         *       "low": 7,
         *       "high": 31
         *     }
         */
        ScipyRandintDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.randint";
            /** @description SciPy's low. */
            low: number | bigint | string;
            /** @description SciPy's high. */
            high: number | bigint | string;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.rayleigh
         * @description The distribution of scipy.stats.rayleigh, with its parameters.
         * @example {
         *       "name": "scipy.rayleigh"
         *     }
         */
        ScipyRayleighDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.rayleigh";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.rdist
         * @description The distribution of scipy.stats.rdist, with its parameters.
         * @example {
         *       "name": "scipy.rdist",
         *       "c": 1.6
         *     }
         */
        ScipyRdistDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.rdist";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.recipinvgauss
         * @description The distribution of scipy.stats.recipinvgauss, with its parameters.
         * @example {
         *       "name": "scipy.recipinvgauss",
         *       "mu": 0.63
         *     }
         */
        ScipyRecipinvgaussDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.recipinvgauss";
            /** @description SciPy's mu. */
            mu: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.reciprocal
         * @description The distribution of scipy.stats.reciprocal, with its parameters.
         * @example {
         *       "name": "scipy.reciprocal",
         *       "a": 0.01,
         *       "b": 1.25
         *     }
         */
        ScipyReciprocalDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.reciprocal";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.rel_breitwigner
         * @description The distribution of scipy.stats.rel_breitwigner, with its parameters.
         * @example {
         *       "name": "scipy.rel_breitwigner",
         *       "rho": 36.5
         *     }
         */
        ScipyRelBreitwignerDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.rel_breitwigner";
            /** @description SciPy's rho. */
            rho: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.rice
         * @description The distribution of scipy.stats.rice, with its parameters.
         * @example {
         *       "name": "scipy.rice",
         *       "b": 0.775
         *     }
         */
        ScipyRiceDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.rice";
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.semicircular
         * @description The distribution of scipy.stats.semicircular, with its parameters.
         * @example {
         *       "name": "scipy.semicircular"
         *     }
         */
        ScipySemicircularDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.semicircular";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.skellam
         * @description The distribution of scipy.stats.skellam, with its parameters.
         * @example {
         *       "name": "scipy.skellam",
         *       "mu1": 15,
         *       "mu2": 8
         *     }
         */
        ScipySkellamDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.skellam";
            /** @description SciPy's mu1. */
            mu1: number;
            /** @description SciPy's mu2. */
            mu2: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.skewcauchy
         * @description The distribution of scipy.stats.skewcauchy, with its parameters.
         * @example {
         *       "name": "scipy.skewcauchy",
         *       "a": 0.5
         *     }
         */
        ScipySkewcauchyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.skewcauchy";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.skewnorm
         * @description The distribution of scipy.stats.skewnorm, with its parameters.
         * @example {
         *       "name": "scipy.skewnorm",
         *       "a": 4
         *     }
         */
        ScipySkewnormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.skewnorm";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.t
         * @description The distribution of scipy.stats.t, with its parameters.
         * @example {
         *       "name": "scipy.t",
         *       "df": 2.74
         *     }
         */
        ScipyTDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.t";
            /** @description SciPy's df. */
            df: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.trapezoid
         * @description The distribution of scipy.stats.trapezoid, with its parameters.
         * @example {
         *       "name": "scipy.trapezoid",
         *       "c": 0.2,
         *       "d": 0.8
         *     }
         */
        ScipyTrapezoidDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.trapezoid";
            /** @description SciPy's c. */
            c: number;
            /** @description SciPy's d. */
            d: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.triang
         * @description The distribution of scipy.stats.triang, with its parameters.
         * @example {
         *       "name": "scipy.triang",
         *       "c": 0.158
         *     }
         */
        ScipyTriangDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.triang";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.truncexpon
         * @description The distribution of scipy.stats.truncexpon, with its parameters.
         * @example {
         *       "name": "scipy.truncexpon",
         *       "b": 4.69
         *     }
         */
        ScipyTruncexponDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.truncexpon";
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.truncnorm
         * @description The distribution of scipy.stats.truncnorm, with its parameters.
         * @example {
         *       "name": "scipy.truncnorm",
         *       "a": -1.1,
         *       "b": 2.73
         *     }
         */
        ScipyTruncnormDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.truncnorm";
            /** @description SciPy's a. Left out, it is infinite. */
            a?: number;
            /** @description SciPy's b. Left out, it is infinite. */
            b?: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.truncpareto
         * @description The distribution of scipy.stats.truncpareto, with its parameters.
         * @example {
         *       "name": "scipy.truncpareto",
         *       "b": 1.8,
         *       "c": 5.3
         *     }
         */
        ScipyTruncparetoDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.truncpareto";
            /** @description SciPy's b. */
            b: number;
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.truncweibull_min
         * @description The distribution of scipy.stats.truncweibull_min, with its parameters.
         * @example {
         *       "name": "scipy.truncweibull_min",
         *       "c": 2.5,
         *       "a": 0.25,
         *       "b": 1.75
         *     }
         */
        ScipyTruncweibullMinDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.truncweibull_min";
            /** @description SciPy's c. */
            c: number;
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's b. */
            b: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.tukeylambda
         * @description The distribution of scipy.stats.tukeylambda, with its parameters.
         * @example {
         *       "name": "scipy.tukeylambda",
         *       "lam": 3.13
         *     }
         */
        ScipyTukeylambdaDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.tukeylambda";
            /** @description SciPy's lam. */
            lam: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.uniform
         * @description The distribution of scipy.stats.uniform, with its parameters.
         * @example {
         *       "name": "scipy.uniform"
         *     }
         */
        ScipyUniformDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.uniform";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.vonmises
         * @description The distribution of scipy.stats.vonmises, with its parameters.
         * @example {
         *       "name": "scipy.vonmises",
         *       "kappa": 3.99
         *     }
         */
        ScipyVonmisesDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.vonmises";
            /** @description SciPy's kappa. */
            kappa: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.vonmises_line
         * @description The distribution of scipy.stats.vonmises_line, with its parameters.
         * @example {
         *       "name": "scipy.vonmises_line",
         *       "kappa": 3.99
         *     }
         */
        ScipyVonmisesLineDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.vonmises_line";
            /** @description SciPy's kappa. */
            kappa: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.wald
         * @description The distribution of scipy.stats.wald, with its parameters.
         * @example {
         *       "name": "scipy.wald"
         *     }
         */
        ScipyWaldDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.wald";
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.weibull_max
         * @description The distribution of scipy.stats.weibull_max, with its parameters.
         * @example {
         *       "name": "scipy.weibull_max",
         *       "c": 2.87
         *     }
         */
        ScipyWeibullMaxDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.weibull_max";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.weibull_min
         * @description The distribution of scipy.stats.weibull_min, with its parameters.
         * @example {
         *       "name": "scipy.weibull_min",
         *       "c": 1.79
         *     }
         */
        ScipyWeibullMinDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.weibull_min";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.wrapcauchy
         * @description The distribution of scipy.stats.wrapcauchy, with its parameters.
         * @example {
         *       "name": "scipy.wrapcauchy",
         *       "c": 0.0311
         *     }
         */
        ScipyWrapcauchyDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.wrapcauchy";
            /** @description SciPy's c. */
            c: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number;
            /**
             * @description The scale factor, applied before the shift.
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
         * scipy.yulesimon
         * @description The distribution of scipy.stats.yulesimon, with its parameters.
         * @example {
         *       "name": "scipy.yulesimon",
         *       "alpha": 11
         *     }
         */
        ScipyYulesimonDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.yulesimon";
            /** @description SciPy's alpha. */
            alpha: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.zipf
         * @description The distribution of scipy.stats.zipf, with its parameters.
         * @example {
         *       "name": "scipy.zipf",
         *       "a": 6.6
         *     }
         */
        ScipyZipfDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.zipf";
            /** @description SciPy's a. */
            a: number;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
         * scipy.zipfian
         * @description The distribution of scipy.stats.zipfian, with its parameters.
         * @example {
         *       "name": "scipy.zipfian",
         *       "a": 0.75,
         *       "n": 15
         *     }
         */
        ScipyZipfianDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "scipy.zipfian";
            /** @description SciPy's a. */
            a: number;
            /** @description SciPy's n. */
            n: number | bigint | string;
            /**
             * @description The shift.
             * @default 0
             */
            loc?: number | bigint | string;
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
            /** @description The location, which moves the distribution. */
            loc?: number;
            /** @description The spread, which stretches the distribution about loc. */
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
         * sphere
         * @description A uniform direction: a point on the surface of the unit sphere.
         *
         *     Use it for scattering, random projections or search directions. For a point inside the ball, multiply it by `uniform(0, 1)^(1 / dimension)` in a formula.
         * @example {
         *       "name": "sphere",
         *       "dimension": 3
         *     }
         */
        SphereDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "sphere";
            /** @description The number of coordinates: 2 for a circle. */
            dimension: number;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "ziggurat") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "ziggurat";
            };
        };
        /**
         * stable
         * @description The limit of sums of heavy-tailed terms: extreme returns, impulsive noise, Lévy flights.
         *
         *     Its tails fall as a power `alpha` of x. At 2 it is normal with an sd of `scale sqrt(2)`, and at 1 with no skew it is Cauchy. The parameters are Nolan's S1, as by default in SciPy's `levy_stable`: `loc` is the mean where there is one, and with any skew the bulk moves far from it as `alpha` nears 1.
         * @example {
         *       "name": "stable",
         *       "alpha": 1.5,
         *       "beta": 0.5
         *     }
         */
        StableDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "stable";
            /** @description The smaller, the heavier the tails. */
            alpha: number;
            /**
             * @description The skew, to the right if above 0.
             * @default 0
             */
            beta?: number;
            /**
             * @description The location, which moves the distribution.
             * @default 0
             */
            loc?: number;
            /**
             * @description The spread.
             * @default 1
             */
            scale?: number;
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
            df: number | List<number>;
            /** @description The centre. */
            loc?: number | List<number>;
            /** @description The spread, which is less than the sd. */
            scale?: number | List<number>;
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
         * subset
         * @description k different items of 0..size-1 or of `values`, in the order drawn.
         *
         *     Use it to shuffle, to deal, or to pick a sample from a list too long to hold: the time depends on k alone. With weights, each pick is in proportion to the weights of the items left, so an item's chance of being in the sample is not in proportion to its weight. It replaces NumPy's `permutation`, `shuffle` and `choice(replace=False)`.
         * @example {
         *       "name": "subset",
         *       "size": 52,
         *       "k": 5
         *     }
         */
        SubsetDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "subset";
            /** @description The number of items. Left out, values or weights give it. */
            size?: number | bigint | string;
            /** @description How many are drawn. Left out, it is all of them. */
            k?: number | bigint | string;
            /** @description The weight of each item. One of 0 is never drawn. */
            weights?: List<number>;
            /** @description A number or a text for each item, which gives the size. */
            values?: List<number> | List<string> | {
                integers: List<string>;
            };
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "urn") | {
                /** @enum {string} */
                name: "auto" | "urn";
            };
        };
        /**
         * sum
         * @description The total of independent draws: of several terms, or of `count` draws of one distribution.
         *
         *     With a discrete distribution as its count it is an aggregate loss: a random number of claims, each of random size. No terms give 0. It has no exact inverse, so a design or a copula needs its method `table`.
         *
         *     Give one set of parameters: (terms) or (of, count).
         * @example {
         *       "name": "sum",
         *       "of": {
         *         "name": "exponential",
         *         "mean": 10
         *       },
         *       "count": {
         *         "name": "poisson",
         *         "mean": 3
         *       }
         *     }
         */
        SumDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "sum";
            /** @description The distributions to add, one draw of each. */
            terms?: List<components["schemas"]["Distribution"]>;
            /** @description The distribution of each term. */
            of?: components["schemas"]["Distribution"];
            /** @description The number of terms: an integer, or a distribution of counts. */
            count?: (number | bigint | string) | components["schemas"]["Distribution"];
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "table" | "convolution") | {
                /** @enum {string} */
                name: "auto" | "convolution";
            } | {
                /** @enum {string} */
                name: "table";
                /**
                 * @description The size of the sample. The error falls as its square root.
                 * @default 1048576
                 */
                rows?: number;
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
            min: number | List<number>;
            /** @description The most likely value. */
            mode: number | List<number>;
            /** @description The value that is not exceeded with probability p. */
            high: number | List<number>;
            /**
             * @description The probability of a value up to high.
             * @default 0.9
             */
            p?: number | List<number>;
            /**
             * @description The weight of the mode.
             * @default 3
             */
            shape?: number | List<number>;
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
         *
         *     Give one set of parameters: (min, mode, max) or (mode, quantiles).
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
            min?: number | List<number>;
            /** @description The most likely value. */
            mode: number | List<number>;
            /** @description The largest value. */
            max?: number | List<number>;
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
         * truncated
         * @description Another distribution, given that its value lies between min and max.
         *
         *     The bounds are included, in the units of the values, and either may be left out. Mass outside them is dropped rather than piled on them. A window far out in a tail, or a very narrow one, is drawn as quickly as any other.
         * @example {
         *       "name": "truncated",
         *       "of": {
         *         "name": "normal",
         *         "mean": 100,
         *         "sd": 15
         *       },
         *       "min": 90,
         *       "max": 140
         *     }
         */
        TruncatedDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "truncated";
            /** @description A distribution of one number. */
            of: components["schemas"]["Distribution"];
            /** @description The smallest value allowed. */
            min?: number | bigint | string;
            /** @description The largest value allowed. */
            max?: number | bigint | string;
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
            min?: number | List<number>;
            /** @description The upper end, which is never drawn. */
            max?: number | List<number>;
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
         * wallenius_hypergeometric
         * @description The successes in a sample drawn one by one, each item in proportion to its weight.
         *
         *     Use it when items compete for a fixed number of places, as prey do for a predator's appetite or long genes for a list of hits. If items are taken independently, use `fisher_hypergeometric`. NumPy has no such distribution; it replaces SciPy's `nchypergeom_wallenius`.
         * @example {
         *       "name": "wallenius_hypergeometric",
         *       "population": 1200,
         *       "successes": 500,
         *       "draws": 300,
         *       "odds": 2.5
         *     }
         */
        WalleniusHypergeometricDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "wallenius_hypergeometric";
            /** @description The number of items. */
            population: (number | bigint | string) | List<number | bigint | string>;
            /** @description How many of the items count as a success. */
            successes: (number | bigint | string) | List<number | bigint | string>;
            /** @description How many items are drawn. */
            draws: (number | bigint | string) | List<number | bigint | string>;
            /** @description The weight of a success over that of a failure. */
            odds: number | List<number>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "inversion" | "urn" | "bisection") | {
                /** @enum {string} */
                name: "auto" | "inversion" | "urn" | "bisection";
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
            shape?: number | List<number>;
            /** @description The age by which 63.2% have failed. */
            scale?: number | List<number>;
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
         * wishart
         * @description A matrix of the sums of squares and products of `df` normal vectors of covariance `scale`.
         *
         *     Divided by `df` it is a sample covariance matrix. It is also the usual prior for a precision matrix. A draw is the matrix's rows, one after another.
         * @example {
         *       "name": "wishart",
         *       "df": 5,
         *       "scale": [
         *         [
         *           1,
         *           0.6
         *         ],
         *         [
         *           0.6,
         *           4
         *         ]
         *       ]
         *     }
         */
        WishartDistribution: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            name: "wishart";
            /** @description The degrees of freedom. An integer below the size makes it singular. */
            df: number;
            /** @description The covariance matrix of the vectors, as a list of rows. */
            scale: List<List<number | null>>;
            /**
             * @description The algorithm. `auto` is exact, and is chosen from the parameters alone.
             * @default auto
             */
            method?: ("auto" | "bartlett") | {
                /** @enum {string} */
                name: "auto" | "bartlett";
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
