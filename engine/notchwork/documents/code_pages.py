"""Tells Windows code pages apart, for text that is not Unicode."""

from __future__ import annotations

import re

_COMMONEST = "cp1252"
_CODE_PAGES = [f"cp{page}" for page in (*range(1250, 1258), 874, 932, 949, 950)] + ["gbk"]
_LATIN = ("cp1252", "cp1250", "cp1254", "cp1257")  # the likeliest first
_SAMPLE_BYTES = 20_000
_WORDS_COMPARED = 5_000


def guess_code_page(content: bytes) -> str | None:
    import charset_normalizer  # slow to import, and most files are UTF-8

    sample = b"\n".join(line for line in content.splitlines() if not line.isascii())
    if len(sample) > _SAMPLE_BYTES:
        sample = sample[:_SAMPLE_BYTES].rpartition(b"\n")[0] or sample[:_SAMPLE_BYTES]
    as_utf8 = sample.decode("utf-8", "replace")
    damaged = as_utf8.count("\ufffd")
    if b"\x00" in content or sum(not char.isascii() for char in as_utf8) > 3 * damaged:
        return None  # binary, or UTF-8 with a stray byte
    matches = list(charset_normalizer.from_bytes(sample, cp_isolation=_CODE_PAGES))
    names = [match.encoding for match in matches]
    # A few accents fit many code pages equally well.
    if not matches or _is_western(sample):
        names.insert(0, _COMMONEST)
    for name in names:
        try:
            content.decode(name)
        except UnicodeDecodeError:
            continue
        return name
    return None


def telling_word(content: bytes, guess: str) -> tuple[str, int]:
    """The word, with its line, that the likeliest other code pages would read most differently."""
    words: dict[bytes, int] = {}
    for number, line in enumerate(content.splitlines(), 1):
        if not line.isascii() and len(words) < _WORDS_COMPARED:
            for word in re.split(rb'[ \t,;"]+', line):
                if not word.isascii():
                    words.setdefault(word, number)
    # Latin pages share many accents, so a word such as "Société" proves nothing about the rest.
    rivals = [page for page in _LATIN if page != guess]

    def doubt(word: bytes) -> list[bool]:
        return [word.decode(page, "replace") != word.decode(guess, "replace") for page in rivals]

    word = max(words, key=doubt, default=b"")
    return word.decode(guess, "replace"), words.get(word, 1)


def _is_western(sample: bytes) -> bool:
    import charset_normalizer

    text = sample.decode(_COMMONEST, "replace")
    triples = zip(text, text[1:], text[2:], strict=False)
    if any(not any(map(str.isascii, three)) and "".join(three).isalpha() for three in triples):
        return False  # whole words of accents: another alphabet
    return bool(charset_normalizer.from_bytes(sample, cp_isolation=[_COMMONEST]))
