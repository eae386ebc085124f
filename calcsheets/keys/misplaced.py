"""Advice for a key that a problem has under another word, or inside another key."""

from collections.abc import Container

from calcsheets.keys.fields import folded
from calcsheets.loads import CASES

# Other words for a key. The first of these that a kind of problem has is meant.
_OTHER_WORDS = {
    **dict.fromkeys(("shape", "member", "size"), ("section",)),
    **dict.fromkeys(("grade", "material"), ("steel",)),
    **dict.fromkeys(("code", "edition", "specification"), ("spec",)),
    **dict.fromkeys(("l", "height", "span"), ("span", "length")),
    **dict.fromkeys(("load", "loads", "force"), ("loads", "forces")),
}
# Keys that belong inside another, with an example for each that might hold them.
_INNER_KEYS = {
    **{key: {"steel": "{Fy: 50 ksi, Fu: 65 ksi}"} for key in ("fy", "fu")},
    **{key: {"K": "{x: 1.0, y: 0.8}"} for key in ("kx", "ky")},
    **{key: {"length": "{x: 20 ft, y: 10 ft}"} for key in ("lx", "ly")},
    **{case: {"loads": f"{{{case}: …}}", "forces": f"{{{case}: …}}"} for case in CASES},
    **{key.lower(): {"forces": f"{{dead: {{{key}: …}}}}"} for key in ("P", "T", "V", "R", "Mx", "My")},
}


def where_it_belongs(key: str, keys: Container[str]) -> str:
    for meant in _OTHER_WORDS.get(folded(key), ()):
        if meant in keys:
            return f"did you mean {meant}?"
    for outer, example in _INNER_KEYS.get(folded(key), {}).items():
        if outer in keys:
            return f"put it under {outer}, like {outer}: {example}."
    return ""
