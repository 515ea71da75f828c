"""Seeded, made-up samples that cover the USCS groups."""

import numpy as np
import pandas as pd

SIEVES = {"3/4 in": 19, "3/8 in": 9.5, "No. 4": 4.75, "No. 10": 2, "No. 20": 0.85, "No. 40": 0.425}
SIEVES |= {"No. 60": 0.25, "No. 100": 0.15, "No. 200": 0.075}


def limits(rng: np.random.Generator, rows: int) -> dict[str, np.ndarray]:
    ll = rng.uniform(18, 95, rows).round(1)
    return {"ll": ll, "pi": np.maximum(rng.uniform(0.05, 0.88, rows) * (ll - 8), 0.5).round(1)}


def table(rows: int, seed: int = 1) -> pd.DataFrame:
    """Fractions, limits, Cu and Cc."""
    rng = np.random.default_rng(seed)
    fines = np.where(rng.random(rows) < 0.35, rng.uniform(0, 15, rows), rng.uniform(0, 100, rows)).round(1)
    gravel = (rng.random(rows) * (100 - fines)).round(1)
    cu = np.exp(rng.uniform(0.5, 4.1, rows)).round(1)
    cc = np.clip(np.exp(rng.uniform(-1, 1.6, rows)), 1.01 / cu, cu).round(2)
    shares = {"gravel": gravel, "sand": (100 - fines - gravel).round(1).clip(0), "fines": fines}
    return pd.DataFrame(shares | limits(rng, rows) | {"cu": cu, "cc": cc})


def curves(rows: int, seed: int = 2) -> pd.DataFrame:
    """Percent passing nine sieves, and limits."""
    rng = np.random.default_rng(seed)
    median, spread = rng.uniform(-3.5, 2, rows), rng.uniform(0.4, 1.6, rows)
    passing = {name: 1 / (1 + np.exp((median - np.log(size)) / spread)) for name, size in SIEVES.items()}
    scaled = {name: (100 * share / passing["3/4 in"]).round(1) for name, share in passing.items()}
    return pd.DataFrame(scaled | limits(rng, rows))


def graded(rows: int, seed: int = 6) -> pd.DataFrame:
    """Fractions, limits and D values, all from one curve for each sample."""
    rng = np.random.default_rng(seed)
    median, spread = rng.uniform(-4.5, 2, rows), rng.uniform(0.3, 1.2, rows)
    coarse, fines = (100 / (1 + np.exp((median - np.log(size)) / spread)) for size in (4.75, 0.075))
    shares = {"gravel": 100 - coarse.round(1), "sand": coarse.round(1) - fines.round(1), "fines": fines}
    sizes = {f"d{p}": np.exp(median + spread * np.log(p / (100 - p))) for p in (10, 30, 60)}
    places = {word: 10.0 ** (2 - np.floor(np.log10(size))) for word, size in sizes.items()}
    sizes = {word: (size * places[word]).round() / places[word] for word, size in sizes.items()}
    return pd.DataFrame({word: share.round(1) for word, share in shares.items()} | limits(rng, rows) | sizes)


def textures(rows: int, seed: int = 7) -> pd.DataFrame:
    """Percent passing the seven sizes of the USDA's separates."""
    rng = np.random.default_rng(seed)
    median, spread = rng.uniform(-6, -0.5, rows), rng.uniform(0.5, 2.2, rows)
    sizes = (2, 1, 0.5, 0.25, 0.1, 0.05, 0.002)
    passing = {f"{size} mm": 1 / (1 + np.exp((median - np.log(size)) / spread)) for size in sizes}
    return pd.DataFrame({name: (100 * share / passing["2 mm"]).round(1) for name, share in passing.items()})


def patchy(frame: pd.DataFrame, seed: int = 8) -> pd.DataFrame:
    """With a quarter of the cells blank."""
    return frame.mask(np.random.default_rng(seed).random(frame.shape) < 0.25)


def half_without_limits(frame: pd.DataFrame, seed: int = 3) -> pd.DataFrame:
    lacks = np.random.default_rng(seed).random(len(frame)) < 0.5
    return frame.assign(ll=frame.ll.mask(lacks), pi=frame.pi.mask(lacks))
