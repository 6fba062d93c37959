"""Spoils files at random. The same seed gives the same files."""

import copy
import json

# Pieces that mean something to TOML, JSON, Python, a decoder or a file system.
PIECES = (
    *(b'"', b"'", b'"""', b"'''", b"\\", b"\\u0000", b"\\ud800", b"\\U0011ffff"),
    *b"[ ] [[ { } = , . # nan inf -0.0 1e999 1e-999 0x7f true null 1979-05-27T07:32:00Z 07:32:00".split(),
    *b"[] [[]] {} {a=1} [{a=1}] .toml .dxf ~ / ( - design format".split(),
    *(b"\n", b"\r", b"\0", b"\xff", b"\xef\xbb\xbf", b"\xff\xfe", b"\xef\xbf\xbf", b"\xc2\xa0", b"9" * 150),
)
ODD_VALUES = (
    *(None, True, 0, -1, 1.5, 1e308, -1e308, 5e-324, 10**25, 10**400, float("nan"), float("inf")),
    *(
        "",
        " ",
        "x",
        "\0",
        "\ud800",
        "\uffff",
        "a\nb",
        "9" * 5000,
        "a.toml",
        "~x/a.dxf",
        "{}",
        "[[",
        "-" * 5000 + "1",
    ),
    *([], [[]], [None], [[1, 2], [3]], ["a"], {}, {"a": {}}, json.loads("[" * 600 + "]" * 600)),
)
_TOML_VALUES = (
    *b"""nan inf -inf 1e308 -1e308 1e-9 0 -1 true "" [] [[]] [[1,2],[3]] [{a=1}] ["a"] [nan]""".split(),
    b"1979-05-27",
    *b"""07:32:00 "\\u0000" "\\uffff" "a\\u0000.toml" "~x/a.dxf" "{}" "1e999" "1/0" "[[" [true,1]""".split(),
    b"9" * 150,
    b"'" + b"9" * 5000 + b"'",
    b"'[" + b"-" * 5000 + b"1]'",
)


def spoilt_bytes(content, rng):
    for _ in range(rng.choice([1, 1, 2, 4])):
        start = rng.randrange(len(content) + 1)
        end = start + rng.choice([0, 0, 1, 2, 8, 60, len(content)])
        middle = rng.choice([b"", rng.randbytes(1), content[start:end] * 2, *rng.sample(PIECES, 4)])
        content = content[:start] + middle + content[end:]
    return content


def spoilt_toml(content, keys, rng):
    """Some have a spoilt comment, and some are still TOML, with an odd value for one of `keys`."""
    if rng.random() < 0.2:
        return content + b"\n#" + spoilt_bytes(b" A remark.", rng)
    if rng.random() < 0.5:
        return spoilt_bytes(content, rng)
    key = rng.choice(keys).encode()
    lines = [line for line in content.splitlines() if not line.startswith(key + b" ")]
    return b"\n".join([*lines, key + b" = " + rng.choice(_TOML_VALUES)])


def spoilt_json(data, rng):
    """With one part, at any depth, replaced, dropped or renamed."""
    holder = top = [copy.deepcopy(data)]
    place = 0
    while isinstance(holder[place], dict | list) and holder[place] and rng.random() < 0.93:
        holder = holder[place]
        inner = [*holder] if isinstance(holder, dict) else [*range(len(holder))]
        branches = [x for x in inner if isinstance(holder[x], dict | list)]
        place = rng.choice(branches if branches and rng.random() < 0.6 else inner)
    if holder is top or rng.random() < 0.8:
        holder[place] = rng.choice(ODD_VALUES)
    elif isinstance(holder, dict) and rng.random() < 0.5:
        holder[rng.choice([x for x in ODD_VALUES if isinstance(x, str)])] = holder.pop(place)
    else:
        del holder[place]
    return json.dumps(top[0])
