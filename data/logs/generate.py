"""Writes sample.log.gz: ten hours of made-up queries in the Excite format."""

import gzip
import itertools
import random
from datetime import UTC, datetime, timedelta
from pathlib import Path

QUERIES = 20_000
DISTINCT = 50_000
ZIPF = 0.9
SECONDS = 10 * 3600
SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprst" for vowel in "aeiou"]


def word(source: random.Random) -> str:
    return "".join(source.choices(SYLLABLES, k=source.randint(2, 3)))


def main() -> None:
    source = random.Random(1)
    texts = [" ".join(word(source) for _ in range(source.randint(1, 2))) for _ in range(DISTINCT)]
    weights = list(itertools.accumulate(rank**-ZIPF for rank in range(1, DISTINCT + 1)))
    start = datetime(2026, 1, 5, 8, tzinfo=UTC)
    lines = []
    for second in sorted(source.randrange(SECONDS) for _ in range(QUERIES)):
        (text,) = source.choices(texts, cum_weights=weights)
        time = start + timedelta(seconds=second)
        lines.append(f"{source.randrange(500):016X}\t{time:%y%m%d%H%M%S}\t{text}\n")
    packed = gzip.compress("".join(lines).encode(), mtime=0)
    Path(__file__).with_name("sample.log.gz").write_bytes(packed)


if __name__ == "__main__":
    main()
