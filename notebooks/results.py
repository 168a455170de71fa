"""Opens a study's Parquet files in DuckDB, and works out sampling errors from their rows."""
import glob
import json
import os
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

# The 97.5% points of Student's t, by degrees of freedom.
STUDENT = {1e9: 1.960, 30: 2.042, 10: 2.228, 5: 2.571, 3: 3.182, 2: 4.303, 1: 12.706}


class Study:
    """Every dataset of a folder is a table, and `failures` is one more."""

    def __init__(self, folder):
        folder = Path(folder)
        self.name = folder.resolve().name
        self.label = self.name.replace("$", r"\$")  # matplotlib takes $ for the start of a formula
        self.db = duckdb.connect()
        self.tables = {file.parent.name for file in folder.glob("*/part-*.parquet")}
        if "levels" not in self.tables:
            raise FileNotFoundError(f"{folder} holds no finished study; see README.md")
        for table in self.tables:
            files = os.path.join(glob.escape(str(folder / table)), "part-*.parquet")
            self.db.read_parquet(files, union_by_name=True).create_view(table)
        # The rows carry the correction for the mesh, but only the summary knows its error.
        self.summary = json.loads((folder / "summary.json").read_text("utf-8")) if "pairs" in self.tables else {}
        # One row for each distinct failure, with the probability that it carries. A family is
        # all that descends from one independent draw, so families are what may be counted.
        self.sql("""
            CREATE TABLE failures AS
            SELECT id, i.repeat, sliding_volume, sliding_depth, predicted, undecided,
                   concat_ws('/', i.repeat, CASE WHEN acceptance IS NULL THEN i.level END, ancestor) AS family,
                   sum(weight * likelihood_ratio) AS probability
            FROM indicators i JOIN levels USING (repeat, phase, level)
            JOIN realizations ON id = realization_id
            WHERE i.failed_at_target AND weight > 0
            GROUP BY ALL
        """)

    def sql(self, query):
        return self.db.execute(query).df()

    def runs(self):
        """Each repeat's own estimate and coefficient of variation (CoV)."""
        runs = self.sql("""
            WITH counted AS (
                SELECT repeat, any_value(phase) AS phase, max(level) AS last, sum(trials) AS samples,
                       bool_or(acceptance IS NOT NULL) AS chains
                FROM levels WHERE weight > 0 GROUP BY repeat
            ), first_draws AS (
                SELECT repeat, arg_max(trials, level) AS draws
                FROM levels JOIN counted USING (repeat, phase) WHERE acceptance IS NULL GROUP BY repeat
            ), families AS (
                SELECT repeat, sum(probability) AS p, sum(probability * sliding_volume) AS risk
                FROM failures GROUP BY repeat, family
            )
            SELECT repeat, chains, CASE WHEN chains THEN draws ELSE samples END AS draws,
                   coalesce(sum(p), 0) * (SELECT count(*) FROM counted) AS probability,
                   sum(p) ^ 2 / sum(p ^ 2) AS families,
                   coalesce(sum(risk), 0) * (SELECT count(*) FROM counted) AS risk,
                   sum(risk) ^ 2 / sum(risk ^ 2) AS risk_families
            FROM counted JOIN first_draws USING (repeat) LEFT JOIN families USING (repeat)
            GROUP BY repeat, chains, draws, samples ORDER BY repeat
        """).merge(self._bounds(), on="repeat", how="left")
        runs["cov"] = _cov(runs, runs.families)
        runs["risk_cov"] = np.fmax(_cov(runs, runs.risk_families), runs["cov"])
        runs["freedom"] = np.where(runs.chains & (runs.families < 3), 10, runs.families - 1)
        return runs

    def _bounds(self):
        """The CoV if levels were independent, or fully correlated.

        van den Eijnden and Hicks (2017), Eqs. 23 to 27.
        """
        return self.sql("""
            WITH counted AS (
                SELECT repeat, phase, max(level) AS last FROM levels WHERE weight > 0 GROUP BY ALL
            ), by_chain AS (
                SELECT repeat, level, count(*) AS steps,
                       count(*) FILTER (CASE WHEN level = last THEN failed_at_target ELSE failed END) AS hits
                FROM indicators JOIN counted USING (repeat, phase)
                WHERE level <= last GROUP BY repeat, level, chain
            ), shares AS (
                SELECT *, sum(hits) OVER same / sum(steps) OVER same AS p
                FROM by_chain WINDOW same AS (PARTITION BY repeat, level)
            ), by_level AS (
                SELECT repeat, sqrt(greatest(sum((hits - p * steps) ^ 2), sum(hits) * (1 - p))) / sum(hits) AS cov
                FROM shares WHERE p > 0 GROUP BY repeat, level, p
            )
            SELECT repeat, sqrt(sum(cov ^ 2)) AS cov_lower, sum(cov) AS cov_upper
            FROM by_level GROUP BY repeat
        """)

    def estimate(self, of="probability"):
        """The `probability` or the `risk` over all repeats, with its CoV and 95% interval."""
        runs = self.runs()
        seen = runs[runs[of] > 0]
        if seen.empty:
            return pd.Series(np.nan, ["estimate", "cov", "low", "high"], name=of)
        value = runs[of].mean()
        own = np.sqrt((seen["cov" if of == "probability" else "risk_cov"] ** 2).mean() / len(seen))
        cov = np.fmax(own, runs[of].sem() / value)
        freedom = max(1, len(runs) - 1, seen.freedom.sum())
        t = np.interp(1 / freedom, [1 / each for each in STUDENT], list(STUDENT.values()))
        # The median of a lognormal estimate lies below the truth, so the interval is centred above.
        variance = np.log1p(cov**2)
        low = value * np.exp(min(0, variance / 2 - t * np.sqrt(variance)))
        high = value * np.exp(variance / 2 + t * np.sqrt(variance))
        # Draws that all fail have no spread, and still leave a doubt (Clopper and Pearson 1934).
        low = min(low, value * 0.025 ** (1 / runs.draws.sum()))
        if self.summary:
            # A refined study's interval, scaled for the risk, where that is the wider.
            ends = np.array(self.summary["interval"]) * value / self.summary["probability"]
            low, high = ends if of == "probability" else (min(low, ends[0]), max(high, ends[1]))
            cov = max(cov, self.summary["cov"])
        high = min(1, high) if of == "probability" else high
        return pd.Series({"estimate": value, "cov": cov, "low": low, "high": high}, name=of)

    def cautions(self):
        """What a reader of the figures must know."""
        runs = self.runs()
        flags = self.sql("""
            SELECT count(*) AS failures, count(*) FILTER (predicted) AS predicted,
                   count(*) FILTER (undecided) AS undecided
            FROM failures
        """).iloc[0]
        cautions = {
            "No sample has a weight, as with FOSM. The result is in summary.json.": runs.empty,
            "No failure was seen. That is no probability of 0: summary.json has the upper bound.":
                not runs.empty and flags.failures == 0,
            "These are a surrogate's verdicts. Only the interval in summary.json covers its error.":
                flags.predicted > 0,
            "The probability does not settle on finer meshes, and is only a lower limit.":
                self.summary.get("lower_limit_only", False),
            "These figures are of one mesh. A finer one can raise a small probability tenfold.":
                "elements" in self.tables and not self.summary,
            "Some checks had no verdict, and count as failures.": flags.undecided > 0,
            "The failures come from few independent draws, so the interval may be too narrow.":
                0 < runs.families.sum() < (3 if runs.chains.any() else 30),
        }
        return [text for text, applies in cautions.items() if applies]

    def introduce(self):
        print(self.name, *self.cautions(), sep="\n")


def _cov(runs, families):
    """From how unevenly independent draws share the estimate (Chan and Lai 2013)."""
    excess = (1 / families - 1 / runs.draws).clip(lower=0)
    independent = np.sqrt(excess * runs.draws / (runs.draws - 1))
    by_ancestry = np.fmax(runs.cov_lower, np.sqrt(excess / (1 - 1 / families).clip(lower=1e-12)))
    # One or two families have no spread to speak of.
    chains = by_ancestry.where(families >= 3, np.fmax(runs.cov_upper, families**-0.5))
    return chains.where(runs.chains, independent)
